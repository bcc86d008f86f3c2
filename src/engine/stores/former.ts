// A store that was taken out of the settings sends nothing, but its buyers' data must not stay for ever.
import { openBefore } from '../../database/former.ts'
import { loadSaved } from '../../database/saved.ts'
import type { Config } from '../../settings/settings.ts'
import { closeUnsent } from '../outbox/close.ts'
import type { Log } from '../store/log.ts'
import { createStore, type Host, type Store } from '../store/store.ts'
import { sweep } from '../upkeep/sweep.ts'
import { settingsOf } from './sealed.ts'

const ROWS_A_COMMIT = 500

const WARNING =
  'a store that is no longer in the settings still has data here; it sends nothing, and is swept under the top ' +
  "level's retention. Put it back, or erase it with DELETE /api/stores/<id>?confirm=<id>"

export const warnOfFormer = (log: Log, store: string) => log('warn', WARNING, { store })

/** The sweep leaves a message that is still waiting, and here nothing else would ever close it. */
async function closeOld(store: Store): Promise<void> {
  const page = { before: store.now() - store.settings.retention, limit: ROWS_A_COMMIT }
  for (let closed = page.limit; closed === page.limit; await store.sleep(0)) {
    closed = await store.write(async (tx) => {
      const messages = await openBefore(tx, page)
      for (const message of messages) await closeUnsent(store, tx, message, { reason: 'expired' })
      return messages.length
    })
  }
}

/** Warns and sweeps, and tells when the next sweep is due. */
export async function sweepFormer(config: Config, host: Host, id: string): Promise<number> {
  const { settings } = settingsOf(config, null, id, await loadSaved(host.database.read(id)))
  const store = createStore(settings, host, async () => {})
  warnOfFormer(host.log, id)
  await closeOld(store)
  return sweep(store)
}
