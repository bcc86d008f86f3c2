// What belongs to no single store. On Workers the front object keeps it, so all that goes in or out is plain data.
import * as rows from '../../database/catalog.ts'
import type { Session, Work } from '../../database/database.ts'
import { WHOLE_DATABASE } from '../../database/format.ts'
import { anyKey, deleteAllKeys, insertKey, liveKeys } from '../../database/keys.ts'
import { loadNote, saveNote } from '../../database/notes.ts'
import { appendAudit, type NewEntry, readAudit } from '../people/audit.ts'
import { newKeyId } from '../people/tokens.ts'
import type { Host } from '../store/store.ts'
import type { Fingerprints } from './fingerprints.ts'

export type Catalog = ReturnType<typeof createCatalog>

/** Gives the name of a secret that another store has, and then changes nothing. */
async function claim(tx: Session, id: string, fingerprints: Fingerprints): Promise<string | null> {
  for (const [name, fingerprint] of Object.entries(fingerprints)) {
    if ((await rows.selectFingerprint(tx, { fingerprint })).some(({ store }) => store !== id)) return name
  }
  await rows.deleteFingerprints(tx, { id })
  for (const fingerprint of Object.values(fingerprints)) await rows.insertFingerprint(tx, { id, fingerprint })
  return null
}

export function createCatalog({ database, now }: Pick<Host, 'database' | 'now'>) {
  const read = database.read(WHOLE_DATABASE)
  const write = <Result>(work: Work<Result>) => database.write(WHOLE_DATABASE, work)
  const change = async (work: Work<unknown>) => void (await write(work))
  const list = () => rows.selectCatalog(read, {})

  return {
    list,
    /** Keeps the ids of stores that are, or once were, in the settings from being given to new ones. */
    remember: (ids: string[]) =>
      change(async (tx) => {
        for (const id of ids) await rows.insertIntoCatalog(tx, { id, made: 0 })
      }),
    /** Takes an id for a new store; false if it is taken. */
    reserve: async (id: string) => (await write((tx) => rows.insertIntoCatalog(tx, { id, made: 1 }))).length > 0,
    remove: (id: string) =>
      change(async (tx) => {
        await rows.deleteFingerprints(tx, { id })
        await rows.deleteFromCatalog(tx, { id })
      }),

    claim: (id: string, fingerprints: Fingerprints) => write((tx) => claim(tx, id, fingerprints)),
    ownerOf: async (fingerprint: string) => (await rows.selectFingerprint(read, { fingerprint }))[0]?.store ?? null,

    /** Where Yampi and the senders reach the relay; null until an admin sets it. */
    address: async () => (await loadNote<string>(read, 'address')) ?? null,
    setAddress: (url: string) => change((tx) => saveNote(tx, 'address', url)),

    issue: (id: string, value: string, expires_at: number) =>
      change(async (tx) => {
        await rows.deleteOldTickets(tx, { now: now() })
        await rows.insertTicket(tx, { id, value, expires_at })
      }),
    ticket: async (id: string) => (await rows.selectTicket(read, { id, now: now() }))[0]?.value ?? null,
    withdraw: (id: string) => change((tx) => rows.deleteTicket(tx, { id })),

    /** Spends the ticket on the one admin key, if there is none yet. */
    addAdminKey: (ticket: string, digest: string) =>
      write(async (tx) => {
        const [issued] = await rows.selectTicket(tx, { id: ticket, now: now() })
        if (!issued || (await liveKeys(tx, { now: now() })).length > 0) return false
        await rows.deleteTicket(tx, { id: ticket })
        await insertKey(tx, {
          digest,
          id: newKeyId(),
          name: 'admin',
          role: 'admin',
          created_at: now(),
          expires_at: null,
        })
        return true
      }),
    isAdminKey: async (digest: string) => (await liveKeys(read, { now: now(), digest })).length > 0,
    revokeAdminKey: async () => (await write((tx) => deleteAllKeys(tx, {}))).length > 0,
    /** On Workers a store's keys are out of sight, so any store that was made counts. */
    mayHaveKeys: async () => (await anyKey(read, {})).length > 0 || (await list()).some(({ made }) => made),

    record: (entry: NewEntry) => change((tx) => appendAudit(tx, entry)),
    audit: (page: { limit: number; cursor?: number }) => readAudit(read, page),
  }
}
