import { hasNoToken } from '../../engine/people/identify.ts'
import { checkStore, testAlert } from '../../engine/setup/checks.ts'
import { createTransport } from '../../node/transport.ts'
import { ConfigError, NoStoreError } from '../../settings/load.ts'
import { NO_ADMIN_TOKEN, pickStores, readConfig, readSavedConfig, UNREAD_DATABASE } from '../settings.ts'
import { lineOf, report } from './report.ts'
import { checkStorage } from './storage.ts'

const NO_STORE =
  'no store yet: start the relay, and open the link that it prints. For a store from variables instead, ' +
  'set YAMPI_WEBHOOK_SECRET and WHAPI_TOKEN'
const IN_DASHBOARD = 'made in the dashboard; its secrets are set there, under More > Keys and tokens'

const warn = (text: string) => lineOf('warn', 'settings', text)

type Settings = Awaited<ReturnType<typeof readSavedConfig>>

const settingsOrFaults = (optional: string[], onWarning: (text: string) => void): Promise<Settings | ConfigError> =>
  readSavedConfig(optional, onWarning).catch((error: unknown) => {
    if (error instanceof ConfigError) return error
    throw error
  })

async function checkSettings(): Promise<Settings | ConfigError> {
  // The check of storage tells of a database that cannot be read.
  const config = await settingsOrFaults([], (text) => text.startsWith(UNREAD_DATABASE) || report(warn(text)))
  if (config instanceof NoStoreError) {
    report(lineOf('fail', 'settings', NO_STORE), await checkStorage(readConfig([], () => {}).databaseUrl))
    return config
  }
  if (config instanceof ConfigError) {
    report(...config.faults.map((fault) => lineOf('fail', 'settings', fault)))
    // Yampi's key comes only from `connect`, and whoever is stuck there needs the other checks.
    return settingsOrFaults(['yampi_webhook_secret'], () => {})
  }
  report(lineOf('ok', 'settings', 'valid'))
  // A relay that was set up in the browser has an admin key in its place.
  const wasSetUpInBrowser = [...config.stores.keys()].some((id) => !config.written.own.has(id))
  if (hasNoToken(config) && !wasSetUpInBrowser) {
    report(warn(NO_ADMIN_TOKEN))
  }
  return config
}

export async function doctor(options: { store?: string; testAlert?: boolean }): Promise<void> {
  const config = await checkSettings()
  if (config instanceof ConfigError) return
  const stores = pickStores(config, options.store)
  report(await checkStorage(config.databaseUrl))
  const { transport, close } = createTransport()
  for (const settings of stores) {
    console.log(`\nStore ${settings.id}${config.written.own.has(settings.id) ? '' : ` (${IN_DASHBOARD})`}`)
    report(...(await checkStore({ settings, transport, now: Date.now }, config, () => true)))
    if (options.testAlert && settings.alertUrl) report(await testAlert({ settings, transport, log() {} }))
  }
  await close()
}
