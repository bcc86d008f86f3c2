import { isPrivate } from '../domain/addresses.ts'
import { type Finding, hasFailed } from '../domain/setup.ts'
import { found } from '../engine/setup/findings.ts'
import { type Registration, registerHooks } from '../engine/setup/hooks.ts'
import { isReachable } from '../engine/setup/reach.ts'
import { createTransport } from '../node/transport.ts'
import { SECRET_HEADER } from '../services/whapi/hook.ts'
import { type Config, DEFAULT_STORE, type StoreSettings } from '../settings/settings.ts'
import { secretName } from '../settings/stores.ts'
import { readAddress } from './running-relay.ts'
import { pickStores, readSavedConfig } from './settings.ts'

const SERVICES = { whapi: 'Whapi', meta: 'Meta' }

function whereKeyGoes(config: Config, store: string): string {
  if (!config.written.own.has(store)) return "Save it in the dashboard, with the store's other secrets."
  const name = secretName(store, 'yampi_webhook_secret')
  const [variable, command] = store === DEFAULT_STORE ? [name, name] : [`the variable that ${name} reads`, 'NAME']
  return `Put it in .env as ${variable}, and restart the relay.\n  On Workers: npx wrangler secret put ${command}`
}

function tell(store: string, service: string, finding: Finding): void {
  if (!hasFailed(finding))
    return void console.log(`${service}: ${finding.text.en}${finding.verdict === 'ok' ? '.' : ''}`)
  console.error(`${store}: ${finding.text.en}. yampi-relay doctor tells more`)
  process.exitCode = 1
}

/** Unlike a page or the API, the terminal shows the secrets that someone may have to copy. */
function show(config: Config, store: StoreSettings, { senders, yampi }: Registration): void {
  for (const { sender, findings } of senders) {
    for (const finding of findings) tell(store.id, SERVICES[sender], finding)
    if (sender !== 'whapi' || findings.some(hasFailed)) continue
    console.log(`  It carries its secret as ${SECRET_HEADER}, so there is nothing to copy.`)
    console.log(`  A hook made in Whapi's panel would need ?secret=${encodeURIComponent(store.whapiSecret)}`)
  }
  tell(store.id, 'Yampi', yampi.finding)
  if (yampi.missingKey === undefined) return
  console.log(`  Its key is ${yampi.missingKey ?? "shown in Yampi's panel"}\n  ${whereKeyGoes(config, store.id)}`)
}

export async function connect(typed: string, options: { store?: string; force?: boolean }): Promise<void> {
  const address = readAddress(typed)
  const config = await readSavedConfig(['yampi_webhook_secret'])
  const { transport, close } = createTransport()
  const callers = pickStores(config, options.store).map((settings) => ({ settings, transport, now: Date.now }))
  if (!options.force && !callers.every((caller) => isReachable(caller, address))) {
    throw new Error(`${found.address_private(address).text.en}, or add --force`)
  }
  if (isPrivate(address)) {
    console.error(`Yampi and Whapi cannot reach ${address}. Run connect again once the relay has a public address.`)
  }
  for (const caller of callers) {
    console.log(`Store ${caller.settings.id}`)
    show(config, caller.settings, await registerHooks(caller, address, [...config.stores.keys()]))
  }
  await close()
}
