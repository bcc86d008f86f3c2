import { type Fields, fields, isFields } from '../domain/loose.ts'
import { type Checked, faultsIn } from './faults.ts'
import { BEHAVIOUR, isTopLevel, type StoreKeys, VARIABLES } from './schema.ts'
import { SAVABLE } from './secrets.ts'
import type { StoreSettings } from './settings.ts'
import { block } from './values.ts'

/** A store's keys of relay.yaml, as plain JSON. It is data: nothing in it is ever filled in from the environment. */
export type Overrides = Fields

const MERGED_BY_ENTRY = ['messages', 'statuses']

const schema = block("an object of the store's settings", BEHAVIOUR, (key) => {
  if (Object.hasOwn(SAVABLE, key)) return 'a secret is not a setting; send it to PUT /secrets'
  if (Object.hasOwn(VARIABLES, key)) return 'it can be set only in the environment'
  return isTopLevel(key) ? 'it can be set only in the settings file' : undefined
})

/** Overrides as typed keys. One that this version cannot read is left out, so that the store still runs. */
export function readOverrides(overrides: Overrides): StoreKeys {
  return Object.assign({}, ...Object.entries(overrides).map(([key, value]) => schema.safeParse({ [key]: value }).data))
}

const withoutNulls = (keys: Fields) => Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== null))

/** The overrides after a PATCH. `settings` is the store as it stands, if it exists already. */
export function mergeOverrides(overrides: Overrides, patch: unknown, _settings?: StoreSettings): Checked<Overrides> {
  if (!isFields(patch)) return { faults: faultsIn(schema.safeParse(patch).error) }
  const merged = { ...overrides, ...patch }
  for (const key of MERGED_BY_ENTRY.filter((key) => isFields(patch[key]))) {
    const entries = withoutNulls({ ...fields(overrides[key]), ...fields(patch[key]) })
    merged[key] = Object.keys(entries).length > 0 ? entries : null
  }
  const value = withoutNulls(merged)
  const faults = faultsIn(schema.safeParse(value).error)
  return faults.length > 0 ? { faults } : { value }
}
