// What backups and restores keep in a store's database between one and the next.
import { backupsSeenBefore, endBackup } from '../../database/changed-rows.ts'
import type { Session } from '../../database/database.ts'
import { noteErasure } from '../../database/restores.ts'
import { HOUR } from '../../domain/time/duration.ts'
import type { PersonalData } from '../consent/personal.ts'
import type { Store } from '../store/store.ts'
import { clearAbandonedParts } from './staging.ts'

/** A backup whose process died would have every change noted for ever. */
export async function endAbandonedBackups(store: Store, tx: Session, time = store.now() - HOUR): Promise<void> {
  for (const { id } of await backupsSeenBefore(tx, { time })) await endBackup(tx, id)
}

export const backupTraces: PersonalData = {
  erase: async (tx, buyer) => void (await noteErasure(tx, { buyer })),
  async sweep(store) {
    await store.write((tx) => endAbandonedBackups(store, tx))
    await clearAbandonedParts(store)
  },
  show: async () => ({}),
}
