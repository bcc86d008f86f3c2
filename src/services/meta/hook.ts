import { createHmac } from 'node:crypto'
import { sameSecret } from '../../domain/secrets.ts'
import type { Hook } from '../../domain/sender.ts'
import type { MetaAccess } from '../../settings/settings.ts'
import { readInbound } from './inbound.ts'

export const SIGNATURE_HEADER = 'X-Hub-Signature-256'

/** Over the raw bytes: Meta escapes what JSON.stringify would not. */
export const sign = (body: Uint8Array | string, appSecret: string): string =>
  `sha256=${createHmac('sha256', appSecret).update(body).digest('hex')}`

export const createHook = (
  store: string,
  { appSecret, verifyToken, phoneId }: MetaAccess,
  now: () => number,
): Hook => ({
  advice: `Sign the body with the Meta app's secret, in the ${SIGNATURE_HEADER} header`,
  admits: (request) => appSecret !== '' && request.header(SIGNATURE_HEADER) !== undefined,
  isGenuine: (request, body) =>
    appSecret !== '' && sameSecret(request.header(SIGNATURE_HEADER) ?? '', sign(body, appSecret)),
  read: (body) => readInbound(body, { store, phoneId }, now()),
  greet(request) {
    const knowsToken = verifyToken !== '' && sameSecret(request.query('hub.verify_token') ?? '', verifyToken)
    return knowsToken && request.query('hub.mode') === 'subscribe' ? (request.query('hub.challenge') ?? null) : null
  },
})
