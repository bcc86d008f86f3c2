// The chaos run is worth only as much as its checks, so each is shown a fault that it must find.
import { expect, test } from 'vitest'
import { check, judgeStore } from '../../bench/chaos/checks.ts'
import { Ledger } from '../../bench/chaos/ledger.ts'
import { campaignKeyOf, readText } from '../../bench/chaos/stories.ts'

const [store, phone, number] = ['paced', '+5511980000001', '7000001']
const key = readText(phone, `Rastreio: TRACK${number}A`)

/** One message that was owed, sent and counted, in a store whose outage was told. */
function goodRun() {
  const ledger = new Ledger()
  ledger.owed.push({ store, phone, number, keys: [key] })
  ledger.allowed.set(key, 1)
  ledger.sends.push({ store, phone, key, at: 50_000 })
  ledger.arrivals.push({ store, key, at: 50_000 })
  ledger.alerts.push({ store, state: 'open', at: 5000 })
  const totals = { sent: 1, failed: 0, skipped: 0, unconfirmed: 0 }
  const queue = { queued: 0, sending: 0, unconfirmed: 0 }
  return { ledger, totals, queue, messages: [{ phone, order_number: number, status: 'read', reason: null }] }
}

function failedChecks({ ledger, totals, queue, messages }) {
  const [own, records] = [
    { id: store, outage: { from: 0, until: 20_000 } },
    { messages, stats: { totals, queue } },
  ]
  const checks = check(ledger, [{ store: own, records, verdict: judgeStore(ledger, own, records) }])
  return { all: Object.keys(checks), failed: Object.keys(checks).filter((name) => checks[name].length > 0) }
}

const FAULTS = {
  lost: ({ ledger }) => ledger.arrivals.pop(),
  'sent twice': ({ ledger }) => ledger.arrivals.push({ store, key, at: 60_000 }),
  'sends of what had stopped being true': ({ ledger }) => ledger.outdated.set(key, 40_000),
  'sends begun after a STOP was answered': ({ ledger }) => ledger.stops.set(phone, 49_999),
  'sends of a paused campaign': ({ ledger }) =>
    ledger.pauses.push({ from: 0, until: 90_000 }) && ledger.sends.push({ phone, key: campaignKeyOf(phone), at: 3000 }),
  'messages that nobody was owed': ({ ledger }) => ledger.allowed.clear(),
  'counts that differ from the messages': ({ totals }) => totals.unconfirmed++,
  'messages still open at the end': ({ messages, queue }) => messages.push({ status: 'queued' }) && queue.queued++,
  'outages with no alert': ({ ledger }) => ledger.alerts.pop(),
  'outages met with a flood of calls': ({ ledger }) => ledger.callsInOutage.push(...Array(100).fill(15_000)),
  'sends ahead of the pace': ({ ledger }) => ledger.sends.push(...Array(20).fill(ledger.sends[0])),
}

test('a good run passes every check, and every check has a fault below', () => {
  expect(failedChecks(goodRun())).toEqual({ all: Object.keys(FAULTS), failed: [] })
})

test.each(Object.entries(FAULTS))('it finds: %s', (name, spoil) => {
  const run = goodRun()
  spoil(run)
  expect(failedChecks(run).failed).toEqual([name])
})

test("the relay's word that a buyer opted out excuses a loss only if they did", () => {
  const run = goodRun()
  run.ledger.arrivals.pop()
  run.messages[0].reason = 'opted_out'
  expect(failedChecks(run).failed).toEqual(['lost'])
  run.ledger.stops.set(phone, 60_000)
  expect(failedChecks(run).failed).toEqual([])
})
