import { type Fields, fields } from '../domain/loose.ts'
import { environmentSchema, fileSchema, VARIABLES } from './schema.ts'
import { type Config, DEFAULT_STORE } from './settings.ts'
import { secretFaults, settle } from './stores.ts'
import { type Environment, type Fault, readYaml } from './yaml.ts'

export class ConfigError extends Error {
  constructor(readonly faults: string[]) {
    super(`The settings need mending:\n${faults.map((fault) => `  - ${fault}`).join('\n')}`)
  }
}

/** The variables that every store inherits. The others belong to the default store alone. */
const SHARED = ['alert_webhook_url', 'whapi_base_url', 'yampi_base_url']
const OF_DEFAULT_STORE = [
  'yampi_webhook_secret',
  'whapi_token',
  'whapi_webhook_secret',
  'yampi_alias',
  'yampi_user_token',
  'yampi_user_secret_key',
]

const pick = <Keys extends object>(keys: Keys, names: string[]) =>
  Object.fromEntries(Object.entries(keys).filter(([name]) => names.includes(name))) as Partial<Keys>

/** Each store's own keys. The default store exists when its variables are set, or when there is no other. */
function storesOf<Keys extends object>(variables: Keys, listed: Record<string, Keys>): Map<string, Partial<Keys>> {
  const plain = pick(variables, OF_DEFAULT_STORE)
  const stores = new Map<string, Partial<Keys>>(Object.entries(listed))
  const hasDefault = 'yampi_webhook_secret' in plain || 'whapi_token' in plain || stores.size === 0
  if (!hasDefault) return stores
  return new Map([[DEFAULT_STORE, {}], ...stores, [DEFAULT_STORE, { ...plain, ...stores.get(DEFAULT_STORE) }]])
}

/**
 * The environment and the settings file's text as typed settings. Throws a ConfigError that lists every fault.
 * `optional` names the secrets that the command at hand can do without.
 */
export function loadConfig(env: Environment, fileText: string, optional: string[] = []): Config {
  const written: Fields = Object.fromEntries(
    Object.keys(VARIABLES).flatMap((key) =>
      env[key.toUpperCase()]?.trim() ? [[key, env[key.toUpperCase()]?.trim()]] : [],
    ),
  )
  const yaml = readYaml(env.RELAY_CONFIG_YAML?.trim() ? env.RELAY_CONFIG_YAML : fileText, env, optional)
  const [variables, file] = [environmentSchema.safeParse(written), fileSchema.safeParse(yaml.data)]

  const inFile = ({ path, message }: Fault) => {
    const line = yaml.lineOf(path)
    return `${path.join('.') || 'the settings file'}${line ? ` (line ${line})` : ''}: ${message}`
  }
  const listed = Object.fromEntries(
    Object.entries(fields(fields(yaml.data).stores)).map(([id, keys]) => [id, fields(keys)]),
  )
  // A value whose variable is not set is not also blamed for its form.
  const isNews = ({ path }: Fault) => !yaml.faults.some((fault) => fault.path.join() === path.join())
  const faults = [
    ...(variables.error?.issues ?? []).map(({ path, message }) => `${path.join().toUpperCase()}: ${message}`),
    ...yaml.syntaxFaults.map((fault) => `the settings file, ${fault}`),
    ...yaml.faults.map(inFile),
    ...(file.error?.issues ?? []).filter(isNews).map(inFile),
    // A file that cannot be read may list stores, so nothing is known of which secrets are missing.
    ...(yaml.syntaxFaults.length > 0 ? [] : secretFaults(storesOf(written, listed), written.admin_token, optional)),
  ]
  if (!variables.success || !file.success || faults.length > 0) throw new ConfigError(faults)

  const inherited = { ...file.data, ...pick(variables.data, SHARED) }
  const stores = [...storesOf(variables.data, file.data.stores ?? {})]
  return {
    stores: new Map(stores.map(([id, own]) => [id, settle(id, inherited, own)])),
    adminToken: variables.data.admin_token ?? null,
    publicContactApi: file.data.public_contact_api ?? false,
    country: file.data.country ?? 'BR',
    locale: file.data.locale ?? 'pt-BR',
    port: variables.data.port ?? 3000,
    host: variables.data.host,
    databaseUrl: variables.data.database_url ?? 'file:./data/relay.db',
  }
}
