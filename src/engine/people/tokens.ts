import { createHash, randomBytes } from 'node:crypto'

export const randomToken = (): string => randomBytes(32).toString('base64url')

export const digestOf = (token: string): string => createHash('sha256').update(token).digest('base64url')

/** A key names its store, so that only that store has to be asked about it. An admin's names none. */
export const newKey = (store: string | null): string => `relay.${store ?? ''}.${randomToken()}`

/** The store that a key names: null for an admin's, and undefined for a token that is no key. */
export function storeOfKey(token: string): string | null | undefined {
  const [, store] = /^relay\.([\w-]{0,64})\.[\w-]{43}$/.exec(token) ?? []
  return store === '' ? null : store
}

export const newKeyId = (): string => randomBytes(6).toString('hex')
