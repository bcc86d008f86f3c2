// A cookie's value that proves a login without any state: on Workers, no one object sees every request.
import { createHmac, randomBytes } from 'node:crypto'
import { sameSecret } from '../../../domain/secrets.ts'
import type { Config } from '../../../settings/settings.ts'
import { type Access, findAccess } from '../../http/access.ts'

const SEAL = /^((\d{1,15})\.[\w-]{22})\.([\w-]{43})$/

// The admin token is the key, so rotating it breaks every seal.
const sign = (token: string, purpose: string, claim: string) =>
  createHmac('sha256', token).update(`${purpose} ${claim}`).digest('base64url')

export function makeSeal(token: string, purpose: string, expiresAt: number): string {
  const claim = `${expiresAt}.${randomBytes(16).toString('base64url')}`
  return `${claim}.${sign(token, purpose, claim)}`
}

/** What the token that made the seal opens; null if the seal is forged, expired or meant for something else. */
export function readSeal(config: Config, seal: string, purpose: string, now: number): Access | null {
  const [, claim, expiresAt, signature] = SEAL.exec(seal) ?? []
  if (!claim || !signature || Number(expiresAt) <= now) return null
  return findAccess(config, (token) => sameSecret(signature, sign(token, purpose, claim)))
}
