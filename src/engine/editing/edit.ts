// Changing a store's settings while it runs. The API and the dashboard both come here.
import { type Fields, fields } from '../../domain/loose.ts'
import type { Checked, FieldFault } from '../../settings/faults.ts'
import { mergeOverrides, type Overrides } from '../../settings/overrides.ts'
import { takesOverrides } from '../../settings/saved.ts'
import { writeSettings } from '../../settings/write.ts'
import type { Store } from '../store/store.ts'
import { listVersions, readOverrides, saveOverrides } from '../stores/overrides.ts'
import type { Stores } from '../stores/stores.ts'
import { renumberWaiting } from './renumber.ts'

export type Editing = Pick<Stores, 'config' | 'reload'>

export interface Author {
  who: string
  /** The version that they were looking at. Without it, the edit is laid on whatever is latest. */
  ifVersion?: number
}

export type Edited =
  | { changed: string[]; refusal?: undefined }
  | { refusal: 'closed' | 'stale' | 'no_version' }
  | { refusal: 'invalid'; faults: FieldFault[] }

// Of edits that collide, one wins each round.
const MOST_TRIES = 50

/** The settings as they are saved now, even if another replica has only just changed them. */
export async function readSettings(relay: Editing, store: Store) {
  const { overrides, version } = await readOverrides(store)
  await relay.reload(store.settings.id)
  const inForce = takesOverrides(relay.config, store.settings.id) ? overrides : {}
  return { settings: writeSettings(store.settings), overrides: inForce, version }
}

/** The keys that differ, with kinds as `messages.upsell`. */
function changesBetween(before: Overrides, after: Overrides): string[] {
  const differing = (a: Fields, b: Fields) =>
    Object.keys({ ...a, ...b }).filter((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]))
  return differing(before, after).flatMap((key) =>
    key === 'messages' ? differing(fields(before[key]), fields(after[key])).map((kind) => `messages.${kind}`) : [key],
  )
}

async function save(
  relay: Editing,
  store: Store,
  { who, ifVersion }: Author,
  change: (now: Overrides) => Checked<Overrides>,
): Promise<Edited> {
  if (!relay.config.dashboardEdits) return { refusal: 'closed' }
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { overrides, version } = await readOverrides(store)
    if (ifVersion !== undefined && ifVersion !== version) break
    const next = change(overrides)
    if (next.faults) return { refusal: 'invalid', faults: next.faults }
    const changed = changesBetween(overrides, next.value)
    if (changed.length === 0) return { changed }
    // Another replica may have saved the version that this edit is laid on.
    await relay.reload(store.settings.id)
    const before = store.settings
    if ('stale' in (await saveOverrides(relay, store, next.value, { who, ifVersion: version }))) continue
    await renumberWaiting(store, before)
    return { changed }
  }
  return { refusal: 'stale' }
}

export const editSettings = (relay: Editing, store: Store, patch: unknown, author: Author): Promise<Edited> =>
  save(relay, store, author, (overrides) => mergeOverrides(overrides, patch, store.settings))

/** Saves an earlier version's overrides as the latest. Version 0 is the file's settings, with none. */
export async function restoreVersion(relay: Editing, store: Store, version: number, author: Author): Promise<Edited> {
  const value = version === 0 ? {} : (await listVersions(store)).find((one) => one.version === version)?.overrides
  return value ? save(relay, store, author, () => ({ value })) : { refusal: 'no_version' }
}

/** Newest first, each with what it changed. */
export async function readHistory(store: Store) {
  const versions = await listVersions(store)
  return versions.map((one, place) => ({
    ...one,
    changed: changesBetween(versions[place + 1]?.overrides ?? {}, one.overrides),
  }))
}
