import { burst } from './support/load.ts'
import { report } from './support/report.ts'
import { onNode, peakMegabytes, UNPACED, withRig } from './support/rig.ts'

export default () =>
  withRig(onNode, UNPACED, async ({ relay, whapi }) => {
    console.log('  100,000 events and their messages: this takes minutes')
    await burst(relay.url, 100_000, whapi)
    report('peak resident memory through 100,000 events, all sent', peakMegabytes(relay), 'MB', { most: 250 })
  })
