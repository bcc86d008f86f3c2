// An empty relay beside simulated services, so that the guided set-up can be tried with no account anywhere.
import { SECOND } from '../../domain/time/duration.ts'
import type { WhapiSimulator } from '../../services/whapi/simulator.ts'
import { loadConfig } from '../../settings/load.ts'
import { untilStopped } from '../signals.ts'
import { startQuietly, throwawayEnv } from './place.ts'
import { startServices } from './services.ts'

const SCANNED_AFTER = 10 * SECOND

/** No real phone can scan a simulated code, so an invented one does, a while after it is first asked for. */
function scanner() {
  const askedAt = new Map<WhapiSimulator, number>()
  return (channel: WhapiSimulator, path: string) => {
    if (path.startsWith('/users/login') && !askedAt.has(channel)) askedAt.set(channel, Date.now())
    if (Date.now() - (askedAt.get(channel) ?? Infinity) >= SCANNED_AFTER) channel.channel = 'AUTH'
  }
}

export async function demoSetup(): Promise<void> {
  const stopped = untilStopped()
  const { env, yampi, whapi, partner, close } = await startServices(scanner())
  const config = loadConfig({ ...env, ...throwawayEnv(), WHAPI_PARTNER_TOKEN: partner.token }, '')
  const relay = await startQuietly(config)

  console.log(`An empty relay, with Yampi and Whapi simulated. No message reaches a real phone.

Open ${relay.firstLink}

Where the set-up asks, paste:
  Yampi's token        ${yampi.keys.YAMPI_USER_TOKEN}
  Yampi's secret key   ${yampi.keys.YAMPI_USER_SECRET_KEY}
  Whapi's token        ${whapi.token}   (or create a channel, as an agency would)

An invented phone scans the QR code after ${SCANNED_AFTER / SECOND} s. Ctrl+C ends the demo and deletes its data.`)
  await stopped
  await relay.stop()
  await close()
}
