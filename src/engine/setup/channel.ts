// An agency's channel for a store. The Partner API repeats whatever it is asked twice, so each call that makes or
// spends is noted first, and the next try begins by looking whether it worked.
import { randomBytes } from 'node:crypto'
import type { Finding } from '../../domain/setup.ts'
import { DAY } from '../../domain/time/duration.ts'
import { type Partner, type PartnerChannel, PartnerError } from '../../services/whapi/partner.ts'
import type { Store } from '../store/store.ts'
import { type Refused, refusal } from '../stores/refusal.ts'
import { saveSecrets, secretStates } from '../stores/secrets.ts'
import type { Stores } from '../stores/stores.ts'
import { found } from './channel-findings.ts'
import { changeChannelNote, loadChannelNote, noteChannel, ownChannel, partnerOf } from './channel-watch.ts'
import { found as general } from './findings.ts'
import { oneAtATime } from './lease.ts'

export const MOST_DAYS = 366

/** It leaves out the token. */
export type Channel = Pick<PartnerChannel, 'id' | 'mode' | 'paidUntil'>
export type ChannelResult = { channel: Channel } | { finding: Finding }

const shown = (channel: PartnerChannel | null): ChannelResult =>
  channel
    ? { channel: { id: channel.id, mode: channel.mode, paidUntil: channel.paidUntil } }
    : { finding: found.channel_unknown() }

async function withPartner<Result>(store: Store, work: (partner: Partner) => Promise<Result | null>) {
  const partner = partnerOf(store)
  if (!partner) return { finding: found.partner_unset() }
  try {
    return (await work(partner)) ?? { finding: general.under_way() }
  } catch (error) {
    if (!(error instanceof PartnerError)) throw error
    return { finding: error.refusal ? found.partner_refused(error.refusal) : found.partner_failed(error.message) }
  }
}

const mayHaveWorked = (error: unknown) => error instanceof PartnerError && error.refusal === null

export const readChannel = (store: Store): Promise<ChannelResult> =>
  withPartner(store, async (partner) => shown(await ownChannel(store, partner)))

async function makeOrFind(store: Store, partner: Partner): Promise<PartnerChannel> {
  const { creating } = await loadChannelNote(store)
  // The random part tells this channel from any other of the same store's name.
  const name =
    creating ?? `${(store.settings.name ?? store.settings.id).slice(0, 40)} ${randomBytes(3).toString('hex')}`
  const find = () => partner.find((channel) => channel.name === name)
  const earlier = creating ? await find() : null
  if (earlier) return earlier

  const project = await partner.defaultProject()
  await changeChannelNote(store, { creating: name })
  return partner.create(name, project).catch(async (error: unknown) => {
    const made = mayHaveWorked(error) && (await find().catch(() => null))
    if (!made) throw error
    return made
  })
}

/** Makes a trial channel, and keeps its token. */
export function createChannel(relay: Stores, store: Store): Promise<ChannelResult | Refused> {
  return withPartner(store, (partner) =>
    oneAtATime(store, 'channel', async () => {
      const { states, storageKey } = await secretStates(relay, store)
      if (states.whapi_token !== 'missing') return { finding: found.channel_exists() }
      if (storageKey === 'unset') return refusal('no_storage_key')
      const { id, creating } = await loadChannelNote(store)
      // A token that was lost with the storage key is still at the partner's.
      const lost = id && !creating ? await partner.read(id) : null
      const channel = lost ?? (await makeOrFind(store, partner))
      const saved = await saveSecrets(relay, store, { whapi_token: channel.token }, { role: 'admin' })
      if ('refusal' in saved) return saved
      await changeChannelNote(store, { creating: undefined })
      await noteChannel(store, channel)
      return shown(channel)
    }),
  )
}

const endOf = (channel: PartnerChannel | null) => channel?.paidUntil ?? 0

async function spend(
  store: Store,
  partner: Partner,
  before: PartnerChannel,
  days: number,
): Promise<PartnerChannel | null> {
  await changeChannelNote(store, { extending: { days, from: endOf(before), at: store.now() } })
  const failure = await partner.extend(before.id, days, store.settings.name ?? store.settings.id).then(
    () => null,
    (error: unknown) => error,
  )
  if (failure && !mayHaveWorked(failure)) {
    await changeChannelNote(store, { extending: undefined })
    throw failure
  }
  // Days may have been spent, so not even a refusal to read must pass for a refusal to spend.
  const after = await ownChannel(store, partner).catch((error: Error) => {
    throw error instanceof PartnerError ? new PartnerError(`${error.message} when the channel was read back`) : error
  })
  if (failure && endOf(after) <= endOf(before)) throw failure
  return after
}

/** Makes the channel live, and spends prepaid days. `seenEnd` is the end that whoever asks was shown, if any. */
export function extendChannel(store: Store, days: number, seenEnd?: number): Promise<ChannelResult> {
  return withPartner(store, (partner) =>
    oneAtATime(store, 'channel', async () => {
      let channel = await ownChannel(store, partner)
      const { extending } = await loadChannelNote(store)
      // The same request soon after is a new try, unless it comes from someone who has seen the result.
      const isRetry = extending?.days === days && store.now() - extending.at < DAY && (seenEnd ?? 0) <= extending.from
      const hasWorked = isRetry && endOf(channel) > extending.from
      if (channel && !hasWorked) {
        if (seenEnd !== undefined && seenEnd !== endOf(channel)) return { finding: found.channel_changed() }
        if (channel.mode !== 'live') channel = await partner.goLive(channel.id).then(() => ownChannel(store, partner))
        channel &&= await spend(store, partner, channel, days)
      }
      await changeChannelNote(store, { extending: undefined })
      return shown(channel)
    }),
  )
}
