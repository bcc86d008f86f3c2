// Every other alert waits in the database. That the database has failed can only be told from memory.
import { StorageError } from '../../database/database.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { alertNow } from '../upkeep/alerts.ts'
import { errorText } from './log.ts'
import type { Store } from './store.ts'

/** A full disk lets some writes through, so it has recovered only once none has failed for this long. */
const CALM = 5 * MINUTE

/** Gives what each of the store's writes is passed through. */
export function watchStorage(store: Store) {
  let failedAt: number | null = null
  let isTold = false

  async function onFailure(error: StorageError): Promise<void> {
    failedAt = store.now()
    if (isTold) return
    isTold = true
    isTold = await alertNow(store, { incident: 'storage_down', state: 'open', detail: errorText(error) })
  }

  function onSuccess(): void {
    if (failedAt === null || Math.abs(store.now() - failedAt) < CALM) return
    failedAt = null
    isTold = false
    void alertNow(store, { incident: 'storage_down', state: 'recovered' })
  }

  return <Result>(writing: Promise<Result>): Promise<Result> => {
    writing.then(onSuccess, (error: unknown) => (error instanceof StorageError ? onFailure(error) : undefined))
    return writing
  }
}
