// Buyers, their orders and their erasures. Whichever side knows of an opt-out or an erasure, it holds.
import type { Buyer, ConsentChange } from '../../database/buyers.ts'
import { pagesOf, putRows } from '../../database/rows.ts'
import type { Shape } from '../../database/shapes.ts'
import type { BuyerRow, Tables } from '../../database/tables.ts'
import type { Purchase } from '../../domain/orders/purchase.ts'
import { eraseIn, optOutAlone } from '../consent/erase.ts'
import { BY_THE_BUYER } from '../consent/replies.ts'
import type { Store } from '../store/store.ts'
import { type Merger, mergeRows } from './merge.ts'

const opened = (row: BuyerRow): Buyer => ({ ...row, record: JSON.parse(row.record) })
const closed = (buyer: Buyer) => ({ ...buyer, record: JSON.stringify(buyer.record) })

export async function readErasures({ read }: Store, shape: Shape): Promise<Map<string, number>> {
  const erasures = new Map<string, number>()
  for await (const page of pagesOf(read, shape))
    for (const row of page) erasures.set(String(row.buyer), Number(row.times))
  return erasures
}

export const mergeErasures: Merger = async ({ store, erased }, tx, shape, rows) => {
  for (const row of rows) {
    const [buyer, here] = [String(row.buyer), erased.get(String(row.buyer)) ?? 0]
    if (Number(row.times) >= here) erased.delete(buyer)
    if (Number(row.times) <= here) continue
    await eraseIn(store, tx, buyer)
    await putRows(tx, shape, [row])
  }
}

type Scope = ConsentChange['scope']
const isOut = (buyer: Buyer, scope: Scope) => (scope ? buyer.record.marketing : buyer.consent) === 'opted_out'
const isSame = (a: ConsentChange, b: ConsentChange) => a.at === b.at && a.consent === b.consent && a.scope === b.scope

/** An opt-out is over only if the other side knew of it, and has been told otherwise since. */
function holds(one: Buyer, other: Buyer, scope: Scope): boolean {
  if (!isOut(one, scope)) return false
  const optOuts = (buyer: Buyer) =>
    buyer.record.changes.filter((change) => change.consent === 'opted_out' && change.scope === scope)
  const [own, known] = [optOuts(one), optOuts(other)]
  const last = own.at(-1)
  const times = (changes: ConsentChange[]) => changes.filter(({ at }) => at === last?.at).length
  return isOut(other, scope) || !last || times(known) < times(own)
}

function joined(filed: Buyer, stored: Buyer): Buyer {
  const [newer, older] = filed.seen_at > stored.seen_at ? [filed, stored] : [stored, filed]
  const isHeld = (scope: Scope) => holds(filed, stored, scope) || holds(stored, filed, scope)
  const isIn = filed.consent === 'opted_in' || stored.consent === 'opted_in'
  const unknown = filed.record.changes.filter((change) => !stored.record.changes.some((one) => isSame(one, change)))
  return {
    ...newer,
    consent: isHeld(undefined) ? 'opted_out' : isIn ? 'opted_in' : 'unknown',
    record: {
      ...newer.record,
      changes: [...stored.record.changes, ...unknown].sort((a, b) => a.at - b.at),
      marketing: isHeld('marketing') ? 'opted_out' : undefined,
      repliedAt: Math.max(newer.record.repliedAt, older.record.repliedAt),
    },
  }
}

export const mergeBuyers: Merger = ({ erased }, tx, shape, rows) =>
  mergeRows<BuyerRow>(tx, shape, rows, (row, stored) => {
    if (!erased.has(row.buyer)) return stored ? closed(joined(opened(row), opened(stored))) : row
    const filed = opened(row)
    if (!isOut(filed, undefined) && !isOut(filed, 'marketing')) return stored
    const optOut = optOutAlone(filed, 0)
    return closed(stored ? joined(optOut, opened(stored)) : optOut)
  })

/** The buyer as they stood before staff or a list opted them in, if that was after a time. */
function withoutLateOptIns(buyer: Buyer, time: number): Buyer | null {
  const changes = [...buyer.record.changes]
  const isLate = ({ consent, source, at }: ConsentChange) =>
    consent === 'opted_in' && at > time && !BY_THE_BUYER.includes(source)
  for (let last = changes.at(-1); last && isLate(last); last = changes.at(-1)) changes.pop()
  const undone = buyer.record.changes.slice(changes.length)
  if (undone.length === 0) return null
  const before = changes.findLast(({ scope }) => !scope)?.consent ?? 'unknown'
  return {
    ...buyer,
    consent: undone.some(({ scope }) => !scope) ? before : buyer.consent,
    record: {
      ...buyer.record,
      changes,
      marketing: undone.some(({ scope }) => scope) ? 'opted_out' : buyer.record.marketing,
    },
  }
}

/** Going back to a backup undoes a wrong import. What buyers said themselves stays. */
export async function undoLateOptIns(store: Store, shape: Shape, time: number): Promise<void> {
  const undo = (row: BuyerRow | undefined) => {
    const buyer = row && withoutLateOptIns(opened(row), time)
    return buyer ? closed(buyer) : undefined
  }
  for await (const page of pagesOf(store.read, shape)) {
    const late = page.filter((row) => undo(row as unknown as BuyerRow))
    await store.write((tx) => mergeRows<BuyerRow>(tx, shape, late, (_, stored) => undo(stored)))
  }
}

type PurchaseRow = Tables['purchases']
const stateOf = (row: PurchaseRow) => JSON.parse(row.state) as Purchase

/** The later state wins, and what either side has planned stays planned. */
export const mergePurchases: Merger = ({ erased }, tx, shape, rows) =>
  mergeRows<PurchaseRow>(tx, shape, rows, (row, stored) => {
    const isErased = erased.size > 0 && erased.has(stateOf(row).buyers.at(-1) ?? '')
    const filed = isErased ? { ...row, facts: null } : row
    if (!stored || stored.state === filed.state) return stored ?? filed
    const [newer, older] = (filed.facts_at ?? 0) > (stored.facts_at ?? 0) ? [filed, stored] : [stored, filed]
    const state = stateOf(newer)
    const planned = [...stateOf(older).planned.filter((key) => !state.planned.includes(key)), ...state.planned]
    return { ...newer, state: JSON.stringify({ ...state, planned }) }
  })
