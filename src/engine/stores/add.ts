import { type Fields, fields, isFields } from '../../domain/loose.ts'
import { mergeOverrides, type Overrides } from '../../settings/overrides.ts'
import { mergeSecrets, settleStore } from '../../settings/saved.ts'
import { writeSettings } from '../../settings/write.ts'
import { entryOf } from '../people/audit.ts'
import type { Person } from '../people/roles.ts'
import { type Refused, refusal, refusalOf } from './refusal.ts'
import { claimAndSeal } from './secrets.ts'
import { STORE_ID, type Stores } from './stores.ts'

/** A copy leaves these behind: they would give a new store's buyers another store's name, link or number. */
const NOT_COPIED = ['name', 'review_url', 'number_since', 'sender']

export interface StoreToAdd {
  id: string
  name?: unknown
  secrets?: Fields
  /** Other keys of relay.yaml, which become its first overrides. */
  settings?: Fields
  copyFrom?: string
}

/** An id that no store has, made from a name: "Empório do Café" gives emporio-do-cafe. */
export async function freeId(relay: Stores, name: string): Promise<string> {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['loja']
  const listed = (await relay.catalog.list()).map(({ store }) => store)
  const [stem, taken] = [
    words.join('-').slice(0, 40).replace(/-$/, ''),
    new Set([...relay.config.stores.keys(), ...listed]),
  ]
  let id = stem
  for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`
  return id
}

const unlike = (keys: Fields, usual: Fields) =>
  Object.entries(keys).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(usual[key]))

/** Where the source differs from a new store, by the file or by its overrides. The rest goes on following the file. */
async function copyOf(relay: Stores, source: string, id: string): Promise<Overrides | null> {
  const found = STORE_ID.test(source) ? await relay.ask(source, 'settings') : null
  if (!found) return null
  const usual: Fields = writeSettings(settleStore(relay.config, id))
  const copied = unlike(found, usual).filter(([key]) => !NOT_COPIED.includes(key))
  return Object.fromEntries(
    copied.map(([key, value]) => [
      key,
      isFields(value) ? Object.fromEntries(unlike(value, fields(usual[key]))) : value,
    ]),
  )
}

/** Makes a store, which works as soon as this resolves. A refusal changes nothing. */
export async function addStore(relay: Stores, store: StoreToAdd, person: Person): Promise<{ id: string } | Refused> {
  const { id, name, secrets = {}, settings, copyFrom } = store
  if (!STORE_ID.test(id)) return refusal('bad_id', 'id')
  const copied = copyFrom === undefined ? {} : await copyOf(relay, copyFrom, id)
  if (!copied) return refusal('no_source', 'copy_from')
  if (relay.config.stores.has(id)) return refusal('id_taken', 'id')

  const overrides = mergeOverrides(copied, { ...settings, name: name ?? null })
  const opened = mergeSecrets(relay.config, id, {}, secrets, { isAdmin: person.role === 'admin' })
  if (overrides.faults || opened.faults) return refusalOf([...(overrides.faults ?? []), ...(opened.faults ?? [])])

  // Of two requests for one id, only one gets past here.
  if (!(await relay.catalog.reserve(id))) return refusal('id_taken', 'id')
  try {
    const claimed = await claimAndSeal(relay, id, opened.value)
    if ('refusal' in claimed) return claimed
    const entry = entryOf(relay.now(), person, 'store.create', copyFrom ? `${id} (${copyFrom})` : id)
    const saved = { secrets: claimed.sealed, overrides: JSON.stringify(overrides.value), entry }
    return (await relay.install(id, saved)) ? { id } : refusal('id_taken', 'id')
  } finally {
    if (!(await relay.ask(id, 'name'))) await relay.catalog.remove(id)
  }
}
