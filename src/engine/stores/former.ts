// A store that was taken out of the settings sends nothing, but its buyers' data must not stay for ever.
import { loadSaved } from '../../database/saved.ts'
import type { Config } from '../../settings/settings.ts'
import type { Log } from '../store/log.ts'
import { createStore, type Host } from '../store/store.ts'
import { sweep } from '../upkeep/sweep.ts'
import { settingsOf } from './sealed.ts'

const WARNING =
  'a store that is no longer in the settings still has data here; it sends nothing, and is swept under the top ' +
  "level's retention. Put it back, or erase it with DELETE /api/stores/<id>?confirm=<id>"

export const warnOfFormer = (log: Log, store: string) => log('warn', WARNING, { store })

/** Warns and sweeps, and tells when the next sweep is due. */
export async function sweepFormer(config: Config, host: Host, id: string): Promise<number> {
  const { settings } = settingsOf(config, null, id, await loadSaved(host.database.read(id)))
  const store = createStore(settings, host, async () => {})
  warnOfFormer(host.log, id)
  return sweep(store)
}
