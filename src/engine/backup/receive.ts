// The first half of a restore: the whole file is read and checked, and nothing of the store's is touched.
import type { Session } from '../../database/database.ts'
import { hasMessageOrConsent, storesWithHashKey } from '../../database/restores.ts'
import { isFields } from '../../domain/loose.ts'
import type { Store } from '../store/store.ts'
import { type Bytes, decode } from './file.ts'
import { type Closing, type Opening, readClosing, readOpening, readPart } from './format.ts'
import { RestoreRefusal } from './refusal.ts'
import { stage } from './staging.ts'
import { type Shapes, TABLE_NAMES, type TableName } from './tables.ts'

export interface RestoreOptions {
  /** Go ahead in a store that is in use, if the backup is its own. */
  replace?: boolean
  /** Only tell what would happen. */
  check?: boolean
}

export interface Received extends Opening, Closing {
  /** As the tables were first read, without what changed during the backup. */
  rows: Record<TableName, number>
}

/** A backup is a store's own if they share the hash key, whatever their ids. */
export async function judgeTarget(session: Session, { hash_key }: Opening, { replace }: RestoreOptions) {
  const owners = (await storesWithHashKey(session, { hash_key })).map(({ store }) => store)
  const isOwn = owners.includes(session.store)
  // A buyer's messages are found by the hash alone, so two stores with one key would see each other's.
  if (owners.length > 0 && !isOwn) return { isOwn, refusal: new RestoreRefusal('already_here') }
  const isAllowed = (isOwn && replace) || !(await hasMessageOrConsent(session))
  return { isOwn, refusal: isAllowed ? undefined : new RestoreRefusal(isOwn ? 'in_use' : 'not_its_own') }
}

export async function receive(store: Store, shapes: Shapes, file: Bytes, options: RestoreOptions): Promise<Received> {
  const rows = Object.fromEntries(TABLE_NAMES.map((name) => [name, 0])) as Received['rows']
  let [opening, closing, refusal]: [Opening?, Closing?, RestoreRefusal?] = []
  let parts = 0
  for await (const { line, bytes } of decode(file)) {
    if (closing) throw new RestoreRefusal('damaged', 'there is more after its closing line')
    if (!opening) {
      opening = readOpening(line)
      refusal = (await judgeTarget(store.read, opening, options)).refusal
    } else if (isFields(line) && 'made_at' in line) {
      closing = readClosing(line)
    } else {
      const part = readPart(line, shapes)
      rows[part.table] += part.rows?.length ?? 0
      if (refusal || options.check) await store.sleep(0)
      else await store.write((tx) => stage(tx, shapes[part.table], part, parts++, bytes))
    }
  }
  if (!opening || !closing) throw new RestoreRefusal('damaged', 'its closing line is missing')
  // Only now, as damage to the key would otherwise pass for another store's backup.
  if (refusal) throw refusal
  return { ...opening, ...closing, rows }
}
