// What is known of a store's channel at its agency's partner account, and the alert before its days run out.
import { loadNote, saveNote } from '../../database/notes.ts'
import { DAY, HOUR } from '../../domain/time/duration.ts'
import { dayOf } from '../../domain/time/zone.ts'
import { createPartner, type Partner, type PartnerChannel, PartnerError } from '../../services/whapi/partner.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'

const NOTICE = 3 * DAY

export interface ChannelNote {
  id?: string
  paidUntil?: number | null
  /** The name of a channel that may have been made. It is written before the call. */
  creating?: string
  /** Days that may have been bought, and the end that the channel had before. */
  extending?: { days: number; from: number; at: number }
}

export const loadChannelNote = async ({ read }: Store) => (await loadNote<ChannelNote>(read, 'channel')) ?? {}

export const changeChannelNote = (store: Store, change: ChannelNote) =>
  store.write(async (tx) => saveNote(tx, 'channel', { ...(await loadNote<ChannelNote>(tx, 'channel')), ...change }))

export function partnerOf({ settings, transport }: Store): Partner | null {
  return settings.whapiPartner && createPartner(settings.whapiPartner, transport)
}

function judgeEnd(store: Store, paidUntil: number | null): Promise<void> {
  const isNear = paidUntil !== null && paidUntil - NOTICE <= store.now()
  return store.change((state) => {
    if (isNear) openIncident(store, state, 'channel_expiring', dayOf(paidUntil, store.settings.timezone))
    else closeIncident(store, state, 'channel_expiring')
  })
}

export async function noteChannel(store: Store, channel: PartnerChannel | null): Promise<void> {
  await changeChannelNote(store, { id: channel?.id, paidUntil: channel?.paidUntil })
  await judgeEnd(store, channel?.paidUntil ?? null)
  await store.wake()
}

/** The partner's channel whose token the store has now. One that the store has left is not its own. */
export async function ownChannel(store: Store, partner: Partner): Promise<PartnerChannel | null> {
  const [{ id }, { token }] = [await loadChannelNote(store), store.settings.whapi]
  const known = id ? await partner.read(id) : null
  if (!token) {
    // The token may have been lost with the storage key, and only the note then leads back to the channel.
    if (id) await noteChannel(store, known)
    return null
  }
  const channel = known?.token === token ? known : await partner.find((one) => one.token === token)
  if (id || channel) await noteChannel(store, channel)
  return channel
}

/** The task. It asks the partner, since days can be bought in its panel too; if that fails, the last known end counts. */
export async function watchChannel(store: Store): Promise<number | null> {
  const partner = partnerOf(store)
  if (!partner) return null
  if ((await loadChannelNote(store)).id) {
    await ownChannel(store, partner).catch(async (error: unknown) => {
      if (!(error instanceof PartnerError)) throw error
      store.log('warn', 'the channel could not be read at the Partner API', { error: error.message })
      await judgeEnd(store, (await loadChannelNote(store)).paidUntil ?? null)
    })
  }
  const alertAt = ((await loadChannelNote(store)).paidUntil ?? Infinity) - NOTICE
  return alertAt > store.now() ? Math.min(alertAt, store.now() + DAY) : store.now() + 6 * HOUR
}
