import { DEFAULT_STORE, hookPath, type StoreSettings } from '../config/settings.ts'
import { secretName } from '../config/stores.ts'
import type { Transport } from '../net/transport.ts'
import { createTransport } from '../node/transport.ts'
import { createWhapi } from '../whapi/client.ts'
import { registerHook, SECRET_HEADER } from '../whapi/hook.ts'
import { createYampiApi, WEBHOOK_EVENTS } from '../yampi/api.ts'
import { pickStores, readConfig } from './settings.ts'

type Step = (store: StoreSettings, base: string, transport: Transport) => Promise<string>

const atWhapi: Step = async (store, base, transport) => {
  const url = base + hookPath('whapi', store.id)
  const kept = await registerHook(createWhapi(store.whapi, transport), url, store.whapiSecret)
  return `Whapi: the hook points at ${url}; other hooks kept: ${kept}.
  Its secret, sent as ${SECRET_HEADER} (or as ?secret= if you set the hook in Whapi's panel): ${store.whapiSecret}`
}

function whereSecretGoes(store: string): string {
  const name = secretName(store, 'yampi_webhook_secret')
  if (store !== DEFAULT_STORE)
    return `Set it as ${name}, through the variable that this key reads, and restart the relay.`
  return `Set it as ${name} in .env and restart the relay, or on Workers run: npx wrangler secret put ${name}`
}

const atYampi: Step = async ({ id, yampiKeys, yampiSecrets }, base, transport) => {
  const url = base + hookPath('yampi', id)
  if (!yampiKeys) {
    return `Yampi: with no API keys set, create the webhook in Yampi's panel.
  URL: ${url}
  Events: ${WEBHOOK_EVENTS.join(', ')}
  The panel then shows its key. ${whereSecretGoes(id)}`
  }
  const api = createYampiApi(yampiKeys, transport)
  const isKnown = (secret: string | null) => secret !== null && yampiSecrets.includes(secret)
  const hooks = await api.webhooks()
  const found = hooks.find((hook) => hook.url === url) ?? hooks.find(({ secret }) => isKnown(secret))
  const hook = found ?? (await api.createWebhook('yampi-whatsapp-relay', url))
  const events = [...new Set([...hook.events, ...WEBHOOK_EVENTS])]
  const isRight = !found || (hook.active && hook.url === url && events.length === hook.events.length)
  if (!isRight && !(await api.switchOn({ ...hook, url, events })))
    throw new Error("Yampi left the webhook off; switch it on in Yampi's panel")

  const done = `Yampi: the webhook ${found ? 'is on, and points' : 'was created, pointing'} at ${url}.`
  if (isKnown(hook.secret)) return done
  return `${done}\n  Its key is ${hook.secret ?? "shown in Yampi's panel"}\n  ${whereSecretGoes(id)}`
}

export async function connect(address: string, options: { store?: string }): Promise<void> {
  const url = URL.parse(address)
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Error("Give the relay's public address, such as https://relay.example.com")
  const base = (url.origin + url.pathname).replace(/(\/webhook\/(yampi|whapi)(\/.*)?|\/+)$/, '')
  const stores = pickStores(readConfig(['yampi_webhook_secret']), options.store)
  const { transport, close } = createTransport()
  for (const store of stores) {
    console.log(`Store ${store.id}`)
    for (const step of [atWhapi, atYampi]) {
      await step(store, base, transport).then(console.log, (error: Error) => {
        console.error(`${error.message}. Run yampi-relay doctor`)
        process.exitCode = 1
      })
    }
  }
  await close()
}
