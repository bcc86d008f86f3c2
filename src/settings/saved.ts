// What is saved for a store at run time, laid on what the environment and the file say.
import { type Fields, fields, isFields } from '../domain/loose.ts'
import { type Checked, type FieldFault, faultsIn } from './faults.ts'
import { type Overrides, readOverrides } from './overrides.ts'
import { cleanSecret } from './pasted.ts'
import { BASE_URLS, SAVABLE, SECRET_NAMES, type SecretName, type Secrets } from './secrets.ts'
import { type Config, DEFAULT_STORE, type StoreSettings } from './settings.ts'
import { incompleteSets, settle } from './stores.ts'
import { block } from './values.ts'

const LONGEST_SECRET = 2000

/** The store's secrets that the environment or the file sets. */
function writtenSecrets({ written }: Config, id: string): Secrets {
  const keys =
    id === DEFAULT_STORE && written.own.has(id) ? { ...written.inherited, ...written.own.get(id) } : written.own.get(id)
  return Object.fromEntries(SECRET_NAMES.flatMap((name) => (keys?.[name] ? [[name, keys[name]]] : [])))
}

export const fixedSecrets = (config: Config, id: string) => Object.keys(writtenSecrets(config, id)) as SecretName[]

/** A store that was made in the browser has no place in the file, so its overrides always hold. */
export const takesOverrides = (config: Config, id: string): boolean =>
  config.dashboardEdits || !config.written.own.has(id)

/** A store's settings. Written secrets win over saved ones, and overrides win over the file. Never throws. */
export function settleStore(config: Config, id: string, saved: Secrets = {}, overrides: Overrides = {}): StoreSettings {
  const own = config.written.own.get(id) ?? {}
  const edits = takesOverrides(config, id) ? readOverrides(overrides) : {}
  return settle(id, config.written.inherited, {
    ...own,
    ...edits,
    statuses: { ...own.statuses, ...edits.statuses },
    messages: { ...own.messages, ...edits.messages },
    ...saved,
    ...writtenSecrets(config, id),
  })
}

const secretsSchema = block('an object of secrets by name', SAVABLE, (key) =>
  Object.hasOwn(BASE_URLS, key) ? 'a base URL can be set only in the environment or the settings file' : undefined,
)

/** The saved secrets with some replaced, or removed by null. No fault quotes a value. */
export function mergeSecrets(
  config: Config,
  id: string,
  saved: Secrets,
  given: unknown,
  by: { isAdmin: boolean },
): Checked<Secrets> {
  const entries = Object.entries(fields(given)).map(([name, value]): [string, unknown] => [
    name,
    typeof value === 'string' ? cleanSecret(name, value).text : value,
  ])
  const isRemoved = (name: string) => fields(given)[name] === null && Object.hasOwn(SAVABLE, name)
  const parsed = secretsSchema.safeParse(
    isFields(given) ? Object.fromEntries(entries.filter(([name]) => !isRemoved(name))) : given,
  )
  const written = writtenSecrets(config, id)
  const faults = [
    ...entries.flatMap(([path, value]): FieldFault[] => {
      if (Object.hasOwn(written, path))
        return [{ path, code: 'fixed', message: 'it is set in the environment, and can be changed only there' }]
      if (path === 'alert_webhook_url' && !by.isAdmin)
        return [{ path, code: 'admin_only', message: 'only an admin sets an address that the relay calls' }]
      const isLong = typeof value === 'string' && value.length > LONGEST_SECRET
      return isLong ? [{ path, code: 'invalid', message: `expected at most ${LONGEST_SECRET} characters` }] : []
    }),
    ...faultsIn(parsed.error),
  ]
  if (!parsed.success || faults.length > 0) return { faults }

  const value: Secrets = Object.fromEntries(
    Object.entries({ ...saved, ...parsed.data }).filter(([name]) => !isRemoved(name)),
  )
  const missing = incompleteSets({ ...value, ...written })
  if (missing.length === 0) return { value }
  return { faults: missing.map(({ key, why }) => ({ path: key, code: 'missing', message: `not set; ${why}` })) }
}

/** Parts a new store's keys into its secrets and the rest. */
export function splitSecrets(keys: Fields): { secrets: Fields; others: Fields } {
  const only = (wanted: boolean) =>
    Object.fromEntries(Object.entries(keys).filter(([name]) => Object.hasOwn(SAVABLE, name) === wanted))
  return { secrets: only(true), others: only(false) }
}
