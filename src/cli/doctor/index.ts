import { createTransport } from '../../node/transport.ts'
import { ConfigError } from '../../settings/load.ts'
import { type Config, OPT_IN_DUTY } from '../../settings/settings.ts'
import { isClosed } from '../../web/http/access.ts'
import { pickStores, readConfig } from '../settings.ts'
import { type Finding, findingsOn } from './finding.ts'
import { checkStorage } from './storage.ts'
import { checkWhapi } from './whapi.ts'
import { checkYampi } from './yampi.ts'

const { ok, warn, fail } = findingsOn('settings')

function report(...findings: Finding[]): void {
  for (const { verdict, topic, text } of findings) {
    console.log(`${verdict.padEnd(4)}  ${topic.padEnd(10)}  ${text}`)
    if (verdict === 'FAIL') process.exitCode = 1
  }
}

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
    report(...config.faults.map(fail))
    // Yampi's key comes only from `connect`, and whoever is stuck there needs the other checks.
    return settingsOrFaults(['yampi_webhook_secret'], () => {})
  }
  report(ok('valid'))
  if (isClosed(config)) report(warn('ADMIN_TOKEN is not set, so the dashboard, the API and metrics are closed'))
  return config
}

export async function doctor(options: { store?: string }): Promise<void> {
  const config = checkSettings()
  if (config instanceof ConfigError) return
  const stores = pickStores(config, options.store)
  report(await checkStorage(config.databaseUrl))
  const { transport, close } = createTransport()
  for (const store of stores) {
    console.log(`\nStore ${store.id}`)
    if (store.requireOptIn === null) report(warn(OPT_IN_DUTY))
    if (!store.alertUrl) report(warn('ALERT_WEBHOOK_URL is not set, so alerts reach only the log'))
    report(...(await checkWhapi(store, transport)), await checkYampi(store, transport))
  }
  await close()
}
