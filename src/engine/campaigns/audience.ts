// Who a campaign would go to, and who is left out. Nothing is stored here.

import type { Buyer } from '../../database/buyers.ts'
import { buyersAmong, type Recipient, wholeBuyersAfter } from '../../database/recipients.ts'
import type { BuyerRow } from '../../database/tables.ts'
import { type ContactList, isStandIn } from '../../domain/lists/list.ts'
import { batchesOf } from '../../domain/lists/packed.ts'
import { storable } from '../../domain/loose.ts'
import { paidOrdersOf } from '../../domain/orders/buyer-orders.ts'
import { campaignNeedsOptIn } from '../outbox/judge.ts'
import type { Store } from '../store/store.ts'

export const EXCLUSIONS = ['no_opt_in', 'opted_out', 'refused_marketing', 'duplicate', 'invalid_phone'] as const
export type Exclusion = (typeof EXCLUSIONS)[number]
export type Excluded = Partial<Record<Exclusion, number>>

/** Milliseconds. */
export interface PastBuyers {
  bought_within?: number
  not_bought_within?: number
}

export class Audience {
  readonly recipients: Recipient[] = []
  readonly excluded: Excluded = {}
  /** Null for a list. */
  readonly pastBuyers: PastBuyers | null

  constructor(pastBuyers: PastBuyers | null) {
    this.pastBuyers = pastBuyers
  }

  exclude(why: Exclusion, count = 1): void {
    if (count > 0) this.excluded[why] = (this.excluded[why] ?? 0) + count
  }

  add(buyer: string, phone: string, name: string | null): void {
    const last = this.recipients.at(-1)
    if (last) last.next_buyer = buyer
    this.recipients.push({ buyer, phone, name, next_buyer: null })
  }
}

/** They are all in memory while a campaign is made. */
export const MOST_RECIPIENTS = 200_000
const PAGE = 1000

const recordOf = ({ record }: Pick<BuyerRow, 'record'>) => JSON.parse(record) as Buyer['record']

function whyNot(buyer: Pick<BuyerRow, 'consent' | 'record'> | undefined, needsOptIn: boolean): Exclusion | null {
  if (buyer && (buyer.consent === 'opted_out' || recordOf(buyer).marketing)) return 'opted_out'
  return needsOptIn && buyer?.consent !== 'opted_in' ? 'no_opt_in' : null
}

/** Null if there are too many. */
export async function audienceOfList(store: Store, list: ContactList): Promise<Audience | null> {
  if (list.contacts.count > MOST_RECIPIENTS) return null
  const [hash, audience, seen] = [await store.hasher(), new Audience(null), new Set<string>()]
  audience.exclude('invalid_phone', list.skipped.count)
  for (const batch of batchesOf(list.contacts)) {
    const keys = batch.map(({ number }) => hash(number))
    const known = await buyersAmong(store.read, { json: JSON.stringify(keys) })
    const buyers = new Map(known.map((buyer) => [buyer.buyer, buyer]))
    for (const [place, { number, name, refuses_marketing }] of batch.entries()) {
      const key = keys[place] ?? ''
      const why = seen.has(key) ? 'duplicate' : refuses_marketing ? 'refused_marketing' : whyNot(buyers.get(key), true)
      seen.add(key)
      if (why) audience.exclude(why)
      else audience.add(key, number, isStandIn(name) ? null : storable(name))
    }
    await store.sleep(0)
  }
  return audience
}

function hasBought(record: Buyer['record'], { bought_within, not_bought_within }: PastBuyers, now: number): boolean {
  const ago = now - Math.max(...record.payments)
  return paidOrdersOf(record) > 0 && ago <= (bought_within ?? Infinity) && ago > (not_bought_within ?? -Infinity)
}

/** Those whose payment the relay saw, and whose phone it still keeps. Null if there are too many. */
export async function audienceOfBuyers(store: Store, pastBuyers: PastBuyers): Promise<Audience | null> {
  const [audience, now] = [new Audience(pastBuyers), store.now()]
  for (let after: string | undefined = ''; after !== undefined; await store.sleep(0)) {
    const page: Awaited<ReturnType<typeof wholeBuyersAfter>> = await wholeBuyersAfter(store.read, {
      after,
      limit: PAGE,
    })
    for (const buyer of page) {
      if (!buyer.phone || !hasBought(recordOf(buyer), pastBuyers, now)) continue
      const why = whyNot(buyer, campaignNeedsOptIn(store.settings, 'buyers'))
      if (why) audience.exclude(why)
      else audience.add(buyer.buyer, buyer.phone, null)
    }
    if (audience.recipients.length > MOST_RECIPIENTS) return null
    after = page[PAGE - 1]?.buyer
  }
  return audience
}
