import { inRounds, report } from './support/report.ts'
import { baseline, onNode } from './support/rig.ts'
import { delivery, intake } from './support/throughput.ts'

const EVENTS = 12_000

export default async function run() {
  const { verifying, storing, sending, relaying } = await inRounds(3, {
    verifying: () => intake(baseline, EVENTS, { stores: false }),
    storing: () => intake(onNode, EVENTS),
    sending: () => delivery(baseline, EVENTS, { SENDS: 'yes' }),
    relaying: () => delivery(onNode, EVENTS),
  })
  report('baseline: events verified and answered', verifying.rate, '/s')
  report('relay: events stored and answered', storing.rate, '/s')
  report('  against the baseline', storing.rate / verifying.rate, 'x', { least: 0.7 })
  report('baseline: webhook to message', sending.rate, '/s')
  report('relay: webhook to message, new buyers', relaying.rate, '/s')
  report('  against the baseline', relaying.rate / sending.rate, 'x', { least: 1 })
  report('  p99 of the answer', relaying.p99, 'ms', { most: 100 })
  report('relay: webhook to message, known buyers', relaying.knownRate, '/s')
  report('  against the baseline', relaying.knownRate / sending.knownRate, 'x', { least: 1 })
}
