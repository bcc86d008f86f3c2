// What a restore does besides merging tables: the hash key, the pause, the settings, and the rest of the closing line.
import { addToCounts } from '../../database/counts.ts'
import type { Session } from '../../database/database.ts'
import { readCounts } from '../../database/ledger.ts'
import { loadNote, saveNote } from '../../database/notes.ts'
import { setHashKey } from '../../database/restores.ts'
import { keyOf, pagesOf, removeRows } from '../../database/rows.ts'
import { changeSaved, loadSaved } from '../../database/saved.ts'
import { changeState } from '../../database/stores.ts'
import type { Fields } from '../../domain/loose.ts'
import { mergeOverrides } from '../../settings/overrides.ts'
import type { Store } from '../store/store.ts'
import { addVersion } from '../stores/overrides.ts'
import type { Merge } from './merge.ts'
import { judgeTarget, type Received, type RestoreOptions } from './receive.ts'
import { CARRIED_NOTES, type Shapes, TABLE_NAMES, tableOf } from './tables.ts'
import { endAbandonedBackups } from './traces.ts'

/** A file is data, so its settings pass the checks of any edit. Those that do not are left out. */
export function checkSettings(settings: Fields): { overrides: Fields; leftOut: string[] } {
  const faulty = (mergeOverrides({}, settings).faults ?? []).map(({ path }) => path.split('.')[0])
  const checked = mergeOverrides(
    {},
    Object.fromEntries(Object.entries(settings).filter(([key]) => !faulty.includes(key))),
  )
  const overrides = checked.faults ? {} : checked.value
  return { overrides, leftOut: Object.keys(settings).filter((key) => !(key in overrides)) }
}

async function takeSettings(store: Store, tx: Session, settings: Fields, who: string): Promise<void> {
  const saved = await loadSaved(tx)
  // A store that was made in the browser keeps its name, if the backup's came from a settings file.
  const { name } = JSON.parse(saved.overrides) as Fields
  const own = saved.made_at === null || 'name' in settings ? {} : { name }
  const overrides = JSON.stringify({ ...own, ...checkSettings(settings).overrides })
  // Either way the revision rises, which makes every replica forget the old hash key.
  if (overrides === saved.overrides) await changeSaved(tx, {})
  else await addVersion(tx, { version: saved.version + 1, who, at: store.now(), overrides })
}

/** A store with no message and no consent may still know orders and buyers, by hashes that will soon mean nothing. */
async function forgetHashed(store: Store, shapes: Shapes, judge: (tx: Session) => Promise<unknown>): Promise<void> {
  for (const shape of TABLE_NAMES.filter((name) => tableOf(name).isHashed).map((name) => shapes[name])) {
    for await (const page of pagesOf(store.read, shape)) {
      const keys = page.map((row) => keyOf(shape, row))
      if (keys.length > 0) await store.write((tx) => judge(tx).then(() => removeRows(tx, shape, keys)))
    }
  }
}

/** Pauses the store, and makes it the backup's. The store is judged again, as the upload took time. */
export async function adopt(store: Store, shapes: Shapes, file: Received, options: RestoreOptions & { who: string }) {
  async function judge(session: Session): Promise<boolean> {
    const { isOwn, refusal } = await judgeTarget(session, file, options)
    if (refusal) throw refusal
    return isOwn
  }
  if (!(await judge(store.read))) await forgetHashed(store, shapes, judge)
  await store.write(async (tx) => {
    // A backup that is running began under the old key.
    if (!(await judge(tx))) await endAbandonedBackups(store, tx, Number.MAX_SAFE_INTEGER)
    await changeState(tx, (state) => Object.assign(state, { paused: true }))
    await setHashKey(tx, { hash_key: file.hash_key })
    await takeSettings(store, tx, file.settings, options.who)
  })
}

export async function finish({ store, ids, ownUpTo }: Merge, tx: Session, file: Received): Promise<void> {
  for (const name of CARRIED_NOTES) {
    const isKept = ownUpTo > 0 && (await loadNote(tx, name))
    if (file.notes[name] && !isKept) await saveNote(tx, name, file.notes[name])
  }
  const counts = await readCounts(tx, store.now(), store.settings.timezone)
  for (const { day, orders, cents } of file.recovered) {
    const { recovered_orders = 0, recovered_cents = 0 } =
      counts.find((row) => row.day === day && row.recovered_orders > 0) ?? {}
    const gains = { recovered_orders: orders - recovered_orders, recovered_cents: cents - recovered_cents }
    if (gains.recovered_orders > 0) await addToCounts(tx, { day, ...gains })
  }
  await changeState(tx, (state) => {
    const [now, own, filed] = [store.now(), state.catchUp, file.catch_up]
    // The orders that changed while the store was on its way are fetched from Yampi.
    if (filed && (!own || own.firstAt > filed.firstAt)) state.catchUp = filed
    if (state.recent.length === 0) state.recent = file.recent.map((id) => ids.of(id))
    // The file may hold what is past its retention by now.
    Object.assign(state, { paused: true, sweptTo: 0, reviewAt: 0 })
    Object.assign(state.tasks, { sweep: now, unmatched: now, campaigns: now })
  })
}
