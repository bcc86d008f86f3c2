import { type Fields, fields, isFields } from '../domain/loose.ts'
import { LARGEST_OVERRIDES, pastBounds } from './bounds.ts'
import { type Checked, type FieldFault, faultOf, faultsIn } from './faults.ts'
import type { Slip } from './problems.ts'
import { BEHAVIOUR, isTopLevel, misplaced, type StoreKeys, VARIABLES } from './schema.ts'
import { SAVABLE } from './secrets.ts'
import type { StoreSettings } from './settings.ts'
import { slipsIn } from './slips.ts'
import { settle } from './stores.ts'
import { block } from './values.ts'

/** A store's keys of relay.yaml, as plain JSON. It is data: nothing in it is ever filled in from the environment. */
export type Overrides = Fields

const schema = block("an object of the store's settings", BEHAVIOUR, (key) => {
  if (Object.hasOwn(SAVABLE, key)) return 'a secret is not a setting; send it to PUT /secrets'
  if (Object.hasOwn(VARIABLES, key)) return 'it can be set only in the environment'
  return isTopLevel(key) ? 'it can be set only in the settings file' : misplaced(key)
})

/** Overrides as typed keys. One that this version cannot read is left out, so that the store still runs. */
export function readOverrides(overrides: Overrides): StoreKeys {
  return Object.assign({}, ...Object.entries(overrides).map(([key, value]) => schema.safeParse({ [key]: value }).data))
}

const withoutNulls = (keys: Fields) => Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== null))
const lowerKeys = (keys: Fields) =>
  Object.fromEntries(Object.entries(keys).map(([key, value]) => [key.trim().toLowerCase(), value]))

/** `messages` merges kind by kind and `statuses` alias by alias. A null removes what it names. */
function merge(overrides: Overrides, patch: Fields): Overrides {
  const merged = { ...overrides, ...patch }
  for (const key of ['messages', 'statuses'].filter((key) => isFields(patch[key]))) {
    const entries = withoutNulls({ ...fields(overrides[key]), ...lowerKeys(fields(patch[key])) })
    merged[key] = Object.keys(entries).length > 0 ? entries : null
  }
  return withoutNulls(merged)
}

const asFaults = (slips: Slip[]): FieldFault[] => slips.map(({ path, problem }) => faultOf(path, problem))

function faultsOf(patch: Fields, settings: StoreSettings | undefined): FieldFault[] {
  const tooLarge = pastBounds(patch)
  if (tooLarge.length > 0) return tooLarge
  const keys = merge({}, patch)
  // A key is known or not, even when it is only to be removed.
  const unknown = Object.entries(patch).filter(([key]) => !Object.hasOwn(BEHAVIOUR, key))
  const { data, error } = schema.safeParse({ ...keys, ...Object.fromEntries(unknown) })
  if (!data) return faultsIn(error)
  const slips = slipsIn(keys, settings ?? settle('', {}, data))
  const { sender } = data
  if (settings && sender && !(sender === 'meta' ? settings.meta : settings.whapi.token || !settings.meta)) {
    slips.push({ path: ['sender'], problem: { code: 'sender_without_keys', sender } })
  }
  return asFaults(slips)
}

/** The overrides after a PATCH. `settings` is the store as it stands, if it exists already. */
export function mergeOverrides(overrides: Overrides, patch: unknown, settings?: StoreSettings): Checked<Overrides> {
  const faults = isFields(patch) ? faultsOf(patch, settings) : faultsIn(schema.safeParse(patch).error)
  if (faults.length > 0) return { faults }
  const value = merge(overrides, fields(patch))
  const isLarge = JSON.stringify(value).length > LARGEST_OVERRIDES
  return isLarge ? { faults: [faultOf([], { code: 'too_long', most: LARGEST_OVERRIDES })] } : { value }
}
