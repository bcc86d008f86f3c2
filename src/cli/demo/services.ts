// Yampi, Whapi and its Partner API on loopback, for a relay that has yet to be set up.
import { setTimeout } from 'node:timers/promises'
import { isLoopback } from '../../domain/addresses.ts'
import { fields, list } from '../../domain/loose.ts'
import { onLoopback } from '../../node/loopback.ts'
import type { Service } from '../../services/http/simulation.ts'
import { PartnerSimulator } from '../../services/whapi/partner-simulator.ts'
import { receiptBody } from '../../services/whapi/samples.ts'
import { type Accepted, WhapiSimulator } from '../../services/whapi/simulator.ts'
import { YampiSimulator } from '../../services/yampi/simulator.ts'

const BETWEEN_RECEIPTS = 400

/** As the buyer's phone would: it is delivered, then read, and the channel's hook is told. */
async function sendReceipts(channel: WhapiSimulator, { id }: Accepted): Promise<void> {
  const hooks = list(channel.settings.webhooks).map(fields)
  for (const status of ['delivered', 'read']) {
    await setTimeout(BETWEEN_RECEIPTS)
    const body = JSON.stringify(receiptBody(id, status, Date.now()))
    for (const { url, headers } of hooks.filter(({ url }) => isLoopback(String(url)))) {
      await fetch(String(url), { method: 'POST', headers: headers as Record<string, string>, body }).catch(() => {})
    }
  }
}

/** `watch` sees each call to a channel, before the channel does. */
export async function startServices(watch: (channel: WhapiSimulator, path: string) => void = () => {}) {
  const [yampi, whapi, partner] = [
    new YampiSimulator(),
    new WhapiSimulator('whapi-token'),
    new PartnerSimulator('partner-token'),
  ]
  whapi.channel = 'INIT'
  const gate: Service = (asked) => {
    const channel = partner.gateOf(asked) ?? whapi
    channel.onAccepted = (message) => void sendReceipts(channel, message)
    watch(channel, asked.url.pathname)
    return channel.service(asked)
  }
  const [atYampi, atWhapi, atPartner] = await Promise.all([
    onLoopback(yampi.service),
    onLoopback(gate),
    onLoopback(partner.service),
  ])
  return {
    yampi,
    whapi,
    partner,
    env: {
      YAMPI_BASE_URL: atYampi.url,
      WHAPI_BASE_URL: atWhapi.url,
      WHAPI_PARTNER_BASE_URL: atPartner.url,
      // Meta is not simulated here, and must not be reached either.
      META_BASE_URL: atWhapi.url,
    },
    close: () => Promise.all([atYampi, atWhapi, atPartner].map(({ close }) => close())),
  }
}
