// One restore of a store at a time, on any replica.
import { randomUUID } from 'node:crypto'
import type { Work } from '../../database/database.ts'
import { loadNote, saveNote } from '../../database/notes.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'
import { RestoreRefusal } from './refusal.ts'

/** After this long without a write, a restore counts as dead. */
const LEASE = 2 * MINUTE
const NOTE = 'restore'

type Holder = { id: string; at: number } | null

/** Runs `work` with a store whose every write first checks that the lease is still held. */
export async function withLease<Result>(store: Store, work: (leased: Store) => Promise<Result>): Promise<Result> {
  const id = randomUUID()
  await store.write(async (tx) => {
    const holder = await loadNote<Holder>(tx, NOTE)
    if (holder && Math.abs(store.now() - holder.at) < LEASE) throw new RestoreRefusal('busy')
    await saveNote(tx, NOTE, { id, at: store.now() })
  })
  const write = <Written>(step: Work<Written>) =>
    store.write(async (tx) => {
      const holder = await loadNote<Holder>(tx, NOTE)
      if (holder?.id !== id) throw new RestoreRefusal('busy')
      if (store.now() - holder.at > LEASE / 4) await saveNote(tx, NOTE, { id, at: store.now() })
      return step(tx)
    })
  try {
    return await work(Object.assign(Object.create(store), { write }))
  } finally {
    // If this fails, the lease runs out by itself.
    await write((tx) => saveNote(tx, NOTE, null)).catch(() => {})
  }
}
