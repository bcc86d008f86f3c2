// What goes on during the storm, all at once. A new scene is one more function in SCENES:
// it acts through `run.relays.post`, and writes in `run.ledger` what it is owed and allowed. The checks do the rest.

import { SECOND } from '../../src/domain/time/duration.ts'
import { openCampaign } from './campaign.ts'
import { postOrders } from './orders.ts'

/** Each is how far the host's clock is from the true time, in turn. */
const OFFSETS = [30, 90, 0, -30, 60, -90, 0].map((seconds) => seconds * SECOND)
const SHORT_OFFSETS = [30, 90, 60].map((seconds) => seconds * SECOND)

/** Runs `act` so many times, spread unevenly over the orders as they are answered. */
async function spread({ plan, ledger, clock }, name, times, act) {
  for (let turn = 0; turn < times; turn++) {
    const events = (plan.events * (turn + 0.25 + plan.roll(name, turn) / 2)) / times
    await clock.until(() => ledger.counts.events >= events)
    await act(turn)
  }
}

async function killRelays(run) {
  const duringACampaign = await openCampaign(run)
  await spread(run, 'kill', run.plan.kills, () => duringACampaign(run.relays.killOne))
}

function stepClocks(run) {
  const offsets = run.plan.short ? SHORT_OFFSETS : [...OFFSETS, ...OFFSETS]
  return spread(run, 'clock', offsets.length, (turn) => {
    run.ledger.clockSteps.push(run.clock.elapsed())
    run.relays.moveClocks(offsets[turn])
  })
}

export const SCENES = [postOrders, killRelays, stepClocks]
