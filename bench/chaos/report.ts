import { SECOND } from '../../src/domain/time/duration.ts'

const row = (label, ...cells) => console.log(label.padEnd(28) + cells.map((cell) => String(cell).padStart(12)).join(''))
const seconds = (ms) => Math.round(ms / SECOND)

function printWindow({ store, verdict: { owed, repeats } }) {
  const gaps = repeats.map(({ after }) => seconds(after))
  const range = [...new Set([Math.min(...gaps), Math.max(...gaps)])].join(' to ')
  console.log(
    `  ${store.label}: ${repeats.length} in ${owed}${gaps.length > 0 ? `, ${range} s after the first copy` : ''}`,
  )
}

export function report({ counts, stops, sends, clockSteps }, results, checks) {
  console.log(`Answered 200: ${counts.events} events, ${stops.size} STOPs (${counts.stopsFromLids} from LIDs)`)
  console.log(`  and ${counts.news} batches of echoes and receipts`)
  console.log(
    `${counts.kills} SIGKILLs and ${clockSteps.length} clock steps; ${counts.repeated} posts had to be repeated`,
  )
  console.log(`${sends.length} sends began, and met these faults:`)
  const faults = sends.flatMap(({ fault }) => fault ?? [])
  for (const name of [...new Set(faults)].sort()) row(`  ${name}`, faults.filter((one) => one === name).length)

  console.log()
  row('Store', 'owed', 'arrived', 'opted out', 'unconfirmed', 'lost', 'duplicates')
  for (const { store, verdict } of results) {
    const { owed, arrived, stopped, unconfirmed, lost, repeats } = verdict
    row(store.label, owed, arrived, stopped, unconfirmed, lost.length, repeats.length)
  }
  const windows = results.filter(({ store }) => store.window)
  if (windows.length > 0) console.log('\nDuplicates where one stays possible, which fail no check:')
  windows.forEach(printWindow)

  console.log()
  for (const [name, found] of Object.entries(checks)) {
    const examples = found.length > 0 ? `, such as ${found.slice(0, 3).join('; ')}` : ''
    console.log(`${found.length > 0 ? 'FAIL' : 'ok  '} ${found.length} ${name}${examples}`)
  }
}
