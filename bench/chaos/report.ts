import { SECOND } from '../../src/domain/time/duration.ts'
import { FAULTS, HISTORY_LAG } from './faulty-whapi.ts'
import { PACE_A_MINUTE } from './plan.ts'
import { judgePace, sendsAfterStop } from './verdict.ts'

const LABELS = {
  default: 'history answers',
  paced: 'history answers, paced',
  lagging: `history lags ${HISTORY_LAG / SECOND} s`,
  failing: 'history fails',
}

const row = (label, ...cells) => console.log(label.padEnd(24) + cells.map((cell) => String(cell).padStart(11)).join(''))

/** Prints the figures, and tells whether every check passed. `results` are by store. */
export function report({ plan, storm, whapi, results, stillOpen }) {
  console.log(`${storm.answered.length} events and ${storm.stops.size} STOPs answered 200; ${storm.kills} SIGKILLs`)
  console.log(`${storm.unanswered} requests got no 200 and were posted again`)
  const inStorm = whapi.sends.filter((send) => send.inStorm).length
  console.log(`${whapi.sends.length} sends began, ${inStorm} of them amid the kills and these faults:`)
  for (const { name } of FAULTS) row(`  ${name}`, whapi.sends.filter(({ fault }) => fault === name).length)

  console.log()
  row('Store', 'owed', 'arrived', 'opted out', 'lost', 'duplicates')
  for (const [store, { owed, arrived, stopped, lost, duplicates }] of Object.entries(results))
    row(LABELS[store], owed, arrived, stopped, lost.length, duplicates.length)

  const all = (key, stores = plan.stores) => stores.flatMap((store) => results[store]?.[key] ?? [])
  const checks = {
    lost: all('lost'),
    'duplicates while history answers': all('duplicates', ['default', 'paced']),
    'sends begun after a STOP was answered': sendsAfterStop(storm, whapi.sends),
    'messages that nobody was owed': all('unasked'),
    'messages still open at the end': stillOpen,
  }
  if (results.paced) {
    const { tooSoon, busiestMinute } = judgePace(whapi.sends)
    checks[`sends ahead of the pace (${PACE_A_MINUTE} a minute; the busiest had ${busiestMinute})`] = tooSoon
  }

  console.log()
  for (const [name, found] of Object.entries(checks)) {
    const examples = found.length > 0 ? `, such as ${found.slice(0, 3).join('; ')}` : ''
    console.log(`${found.length > 0 ? 'FAIL' : 'ok  '} ${found.length} ${name}${examples}`)
  }
  return Object.values(checks).every((found) => found.length === 0)
}
