import { loadNote, saveNote } from '../../database/notes.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'

/** After this, work whose process died no longer holds back the next try. */
const LEASE = 2 * MINUTE

/** Keeps a double tap, or two replicas, from making the same thing twice at a vendor. Null means that it is under way. */
export async function oneAtATime<Result>(
  store: Store,
  name: string,
  work: () => Promise<Result>,
): Promise<Result | null> {
  const note = `${name}_started_at`
  const isFree = await store.write(async (tx) => {
    const isFree = Math.abs(store.now() - ((await loadNote<number>(tx, note)) ?? 0)) > LEASE
    if (isFree) await saveNote(tx, note, store.now())
    return isFree
  })
  return isFree ? work().finally(() => store.write((tx) => saveNote(tx, note, 0))) : null
}
