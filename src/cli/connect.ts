import { createTransport } from '../node/transport.ts'
import type { Transport } from '../services/http/transport.ts'
import { createWhapi } from '../services/whapi/client.ts'
import { registerHook, SECRET_HEADER } from '../services/whapi/hook.ts'
import { createYampiApi, WEBHOOK_EVENTS, type YampiWebhook } from '../services/yampi/api.ts'
import { type Config, DEFAULT_STORE, hookPath, type StoreSettings, storeOfHook } from '../settings/settings.ts'
import { secretName } from '../settings/stores.ts'
import { readAddress } from './running-relay.ts'
import { pickStores, readConfig } from './settings.ts'

type Step = (store: StoreSettings, given: { base: string; config: Config; transport: Transport }) => Promise<string>

const THIS_MACHINE = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/

const atWhapi: Step = async (store, { base, transport }) => {
  const url = base + hookPath('whapi', store.id)
  const kept = await registerHook(createWhapi(store.whapi, transport), url, store.whapiSecret)
  return `Whapi: the hook points at ${url}; other hooks kept: ${kept}.
  It carries its secret as ${SECRET_HEADER}, so there is nothing to copy.
  A hook made in Whapi's panel would need ?secret=${encodeURIComponent(store.whapiSecret)}`
}

function whereSecretGoes(store: string): string {
  const name = secretName(store, 'yampi_webhook_secret')
  const [variable, command] = store === DEFAULT_STORE ? [name, name] : [`the variable that ${name} reads`, 'NAME']
  return `Put it in .env as ${variable}, and restart the relay.\n  On Workers: npx wrangler secret put ${command}`
}

const hasKeyOf = (store: StoreSettings, { secret }: YampiWebhook) => store.yampiSecrets.includes(secret ?? '')

/** The store's webhook at this address, or else at a former one. Another store's or another tool's is never taken. */
function findWebhook(hooks: YampiWebhook[], store: StoreSettings, url: string, config: Config) {
  const here = hooks.filter((hook) => hook.url === url)
  const hasMoved = (hook: YampiWebhook) => {
    const id = storeOfHook('yampi', hook.url)
    return id !== null && (id === store.id || !config.stores.has(id)) && hasKeyOf(store, hook)
  }
  const candidates = here.length > 0 ? here : hooks.filter(hasMoved)
  const own = candidates.filter((hook) => hasKeyOf(store, hook))
  return own.find(({ active }) => active) ?? own[0] ?? candidates[0]
}

const atYampi: Step = async (store, { base, config, transport }) => {
  const url = base + hookPath('yampi', store.id)
  if (!store.yampiKeys) {
    return `Yampi: with no API keys set, create the webhook in Yampi's panel, if it is not there yet.
  URL: ${url}
  Events: ${WEBHOOK_EVENTS.join(', ')}
  The panel then shows its key. ${whereSecretGoes(store.id)}`
  }
  const api = createYampiApi(store.yampiKeys, transport)
  const found = findWebhook(await api.webhooks(), store, url, config)
  const hook = found ?? (await api.createWebhook('yampi-whatsapp-relay', url))
  const events = [...new Set([...hook.events, ...WEBHOOK_EVENTS])]
  const isRight = !found || (hook.active && hook.url === url && events.length === hook.events.length)
  if (!isRight && !(await api.switchOn({ ...hook, url, events }))) {
    throw new Error("Yampi left the webhook off; switch it on in Yampi's panel")
  }

  const moved = found && found.url !== url ? `, no longer at ${found.url}` : ''
  const done = `Yampi: the webhook ${found ? 'is on' : 'was created'}, and points at ${url}${moved}.`
  if (hasKeyOf(store, hook)) return done
  return `${done}\n  Its key is ${hook.secret ?? "shown in Yampi's panel"}\n  ${whereSecretGoes(store.id)}`
}

export async function connect(address: string, options: { store?: string }): Promise<void> {
  const base = readAddress(address)
  const config = readConfig(['yampi_webhook_secret'])
  const stores = pickStores(config, options.store)
  if (THIS_MACHINE.test(new URL(base).hostname)) {
    console.error(`Yampi and Whapi cannot reach ${base}. Run connect again once the relay has a public address.`)
  }
  const { transport, close } = createTransport()
  for (const store of stores) {
    console.log(`Store ${store.id}`)
    for (const step of [atWhapi, atYampi]) {
      await step(store, { base, config, transport }).then(console.log, (error: Error) => {
        console.error(`${store.id}: ${error.message}. yampi-relay doctor tells more`)
        process.exitCode = 1
      })
    }
  }
  await close()
}
