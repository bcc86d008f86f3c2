import { type Fields, fields } from '../domain/loose.ts'
import { cleanSecret } from './pasted.ts'
import type { Slip, Warning } from './problems.ts'
import { environmentSchema, fileSchema, VARIABLES } from './schema.ts'
import { BASE_URLS, SECRETS } from './secrets.ts'
import { type Config, DEFAULT_STORE } from './settings.ts'
import { slipsIn } from './slips.ts'
import { secretFaults, settle } from './stores.ts'
import { lacksOf } from './warnings.ts'
import { type Environment, type Fault, readYaml } from './yaml.ts'

export class ConfigError extends Error {
  constructor(readonly faults: string[]) {
    super(`The settings need fixing:\n${faults.map((fault) => `  - ${fault}`).join('\n')}`)
  }
}

/** The variables that every store inherits. The others belong to the default store alone. */
const SHARED = ['alert_webhook_url', ...Object.keys(BASE_URLS)]
const OF_DEFAULT_STORE = Object.keys(SECRETS).filter((key) => key !== 'admin_token' && !SHARED.includes(key))

export class NoStoreError extends ConfigError {}

/** For a database whose stores came from variables that have all gone missing. */
export const missingStoreError = (): ConfigError =>
  new NoStoreError(secretFaults(new Map([[DEFAULT_STORE, {}]]), null, []))

const pick = <Keys extends object>(keys: Keys, names: string[]) =>
  Object.fromEntries(Object.entries(keys).filter(([name]) => names.includes(name))) as Partial<Keys>

/** Each store's own keys. The default store exists when its variables are set, or when a command needs one to work on. */
function storesOf<Keys extends object>(
  variables: Keys,
  listed: Record<string, Keys>,
  needsOne: boolean,
): Map<string, Partial<Keys>> {
  const plain = pick(variables, OF_DEFAULT_STORE)
  const stores = new Map<string, Partial<Keys>>(Object.entries(listed))
  const hasDefault =
    ['yampi_webhook_secret', 'whapi_token', 'meta_token'].some((key) => key in plain) ||
    (stores.size === 0 && (needsOne || Object.keys(plain).length > 0))
  if (!hasDefault) return stores
  return new Map([[DEFAULT_STORE, {}], ...stores, [DEFAULT_STORE, { ...plain, ...stores.get(DEFAULT_STORE) }]])
}

/**
 * The environment and the settings file's text as typed settings. Throws a ConfigError that lists every fault.
 * `optional` names the secrets that the command at hand can do without.
 */
export function loadConfig(env: Environment, fileText: string, optional: string[] = []): Config {
  const given = Object.keys(VARIABLES)
    .map((key) => ({ key, ...cleanSecret(key, env[key.toUpperCase()] ?? '') }))
    .filter(({ text }) => text)
  const written: Fields = Object.fromEntries(given.map(({ key, text }) => [key, text]))
  const yaml = readYaml(env.RELAY_CONFIG_YAML?.trim() ? env.RELAY_CONFIG_YAML : fileText, env, optional)
  const [variables, file] = [environmentSchema.safeParse(written), fileSchema.safeParse(yaml.data)]

  const needsOne = optional.length > 0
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
    ...(yaml.syntaxFaults.length > 0
      ? []
      : secretFaults(storesOf(written, listed, needsOne), written.admin_token, optional)),
  ]
  if (!variables.success || !file.success || faults.length > 0) throw new ConfigError(faults)

  const { whapi_partner_token: token, whapi_partner_base_url: baseUrl = 'https://manager.whapi.cloud' } = variables.data
  const partner = token ? { baseUrl, token } : null
  const inherited = { ...file.data, ...pick(variables.data, SHARED), partner }
  const stores = storesOf(variables.data, file.data.stores ?? {}, needsOne)
  const settled = new Map([...stores].map(([id, own]) => [id, settle(id, inherited, own)]))

  const rules = settle(DEFAULT_STORE, inherited, {})
  const ofStores = Object.entries(listed).flatMap(([id, keys]) =>
    slipsIn(keys, rules).map(({ path, problem }) => ({ path: ['stores', id, ...path], problem })),
  )
  const warnOf = ({ path, problem }: Slip): Warning => ({
    store: path[0] === 'stores' ? String(path[1]) : null,
    path: path.join('.'),
    line: yaml.lineOf(path),
    problem,
  })
  const warnings = [
    ...given.flatMap(({ key, problems }) =>
      problems.map((problem) => ({ store: DEFAULT_STORE, path: key.toUpperCase(), problem })),
    ),
    ...[...yaml.slips, ...slipsIn(fields(yaml.data), rules), ...ofStores].map(warnOf),
    ...[...settled.values()].flatMap((store) =>
      lacksOf(store, file.data.stores?.[store.id]?.sender ?? inherited.sender),
    ),
  ]
  return {
    stores: settled,
    written: { inherited, own: stores },
    warnings,
    storageKey: variables.data.storage_key ?? null,
    partner,
    brandName: file.data.brand_name ?? null,
    brandColor: file.data.brand_color ?? null,
    dashboardEdits: file.data.dashboard_edits ?? true,
    adminToken: variables.data.admin_token ?? null,
    publicContactApi: file.data.public_contact_api ?? false,
    country: file.data.country ?? 'BR',
    locale: file.data.locale ?? 'pt-BR',
    port: variables.data.port ?? 3000,
    host: variables.data.host,
    databaseUrl: variables.data.database_url ?? 'file:./data/relay.db',
  }
}
