import { checkStore, testAlert } from '../../engine/setup/checks.ts'
import { createTransport } from '../../node/transport.ts'
import { ConfigError } from '../../settings/load.ts'
import type { Config } from '../../settings/settings.ts'
import { isClosed } from '../../web/http/access.ts'
import { pickStores, readConfig } from '../settings.ts'
import { lineOf, report } from './report.ts'
import { checkStorage } from './storage.ts'

const warn = (text: string) => lineOf('warn', 'settings', text)

function settingsOrFaults(optional: string[], onWarning: (text: string) => void): Config | ConfigError {
  try {
    return readConfig(optional, onWarning)
  } catch (error) {
    if (error instanceof ConfigError) return error
    throw error
  }
}

function checkSettings(): Config | ConfigError {
  const config = settingsOrFaults([], (text) => report(warn(text)))
  if (config instanceof ConfigError) {
    report(...config.faults.map((fault) => lineOf('fail', 'settings', fault)))
    // Yampi's key comes only from `connect`, and whoever is stuck there needs the other checks.
    return settingsOrFaults(['yampi_webhook_secret'], () => {})
  }
  report(lineOf('ok', 'settings', 'valid'))
  if (isClosed(config)) report(warn('ADMIN_TOKEN is not set, so the dashboard, the API and metrics are closed'))
  return config
}

export async function doctor(options: { store?: string; testAlert?: boolean }): Promise<void> {
  const config = checkSettings()
  if (config instanceof ConfigError) return
  const stores = pickStores(config, options.store)
  report(await checkStorage(config.databaseUrl))
  const { transport, close } = createTransport()
  for (const settings of stores) {
    console.log(`\nStore ${settings.id}`)
    report(...(await checkStore({ settings, transport, now: Date.now }, config, () => true)))
    if (options.testAlert && settings.alertUrl) report(await testAlert({ settings, transport, log() {} }))
  }
  await close()
}
