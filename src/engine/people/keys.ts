// A store's keys. Only their digests are kept.
import { deleteExpiredKeys, deleteKey, insertKey, type Key, liveKeys } from '../../database/keys.ts'
import { sameSecret } from '../../domain/secrets.ts'
import { DAY } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'
import type { Person } from './roles.ts'
import { digestOf, newKey, newKeyId } from './tokens.ts'

export const KEY_ROLES = ['owner', 'staff', 'events'] as const
const LINK_PATH = '/admin/link'

async function saveKey(store: Store, { name, role, expires_at }: Pick<Key, 'name' | 'role' | 'expires_at'>) {
  const [id, key, now] = [newKeyId(), newKey(store.settings.id), store.now()]
  await store.write(async (tx) => {
    await deleteExpiredKeys(tx, { now })
    await insertKey(tx, { digest: digestOf(key), id, name, role, created_at: now, expires_at })
  })
  return { id, key }
}

export const makeKey = (store: Store, { name, role }: { name: string; role: (typeof KEY_ROLES)[number] }) =>
  saveKey(store, { name, role, expires_at: null })

/** A link that opens the store's pairing alone, for a day. It is listed and revoked as any key is. */
export async function makePairingLink(store: Store, origin: string) {
  const expires_at = store.now() + DAY
  const { id, key } = await saveKey(store, { name: 'link', role: 'pairing', expires_at })
  return { id, url: `${origin}${LINK_PATH}?key=${key}`, expires_at }
}

export const listKeys = (store: Store): Promise<Key[]> => liveKeys(store.read, { now: store.now() })

/** Gives the key's name; null if there is no such key. Its sessions end with it, as each request looks the key up. */
export const revokeKey = async (store: Store, id: string): Promise<string | null> =>
  (await store.write((tx) => deleteKey(tx, { id })))[0]?.name ?? null

/** Who holds the key, or the store's own token, that has this digest. */
export async function findHolder(store: Store, digest: string): Promise<Person | null> {
  const { id, adminToken } = store.settings
  if (adminToken && sameSecret(digest, digestOf(adminToken))) return { role: 'owner', store: id, name: 'admin_token' }
  const [key] = await liveKeys(store.read, { now: store.now(), digest })
  return key ? { role: key.role, store: id, name: key.name } : null
}
