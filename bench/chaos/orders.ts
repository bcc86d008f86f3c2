// The scene in which Yampi posts the plan's orders, and some of their buyers say STOP.
import { setTimeout } from 'node:timers/promises'
import { SIGNATURE_HEADER, sign } from '../../src/services/yampi/signature.ts'
import { hookPath } from '../../src/settings/settings.ts'
import { secretsOf } from '../../test/e2e/client.ts'
import { bodyOf, confirmationOf, pieceOf } from './stories.ts'

/** Events that may wait for their answer at once. */
const UNANSWERED = 150

export async function sayStop({ relays, channels, ledger, clock }, { store, phone, stop }) {
  const key = confirmationOf(phone)
  ledger.allowed.set(key, 1)
  const post = channels[store].stop(phone)
  await relays.post(post)
  if (!post.body.includes(`"from":"55`)) ledger.counts.stopsFromLids++
  ledger.stops.set(phone, clock.elapsed())
  // A one-way LID's phone is found only if another message is about to go to it.
  if (stop.from !== 'one-way lid') ledger.owed.push({ store, phone, keys: [key] })
}

export async function postOrders(run) {
  const { plan, sender, relays, channels, ledger, clock } = run
  let unanswered = 0

  async function postEvent({ store }, body) {
    const headers = { [SIGNATURE_HEADER]: sign(body, secretsOf(store).yampi_webhook_secret) }
    unanswered++
    await relays.post({ path: hookPath('yampi', store), headers, body })
    unanswered--
    ledger.counts.events++
  }

  async function tell(order) {
    const { store, phone, number, story, stop } = order
    for (const [piece, times] of Object.entries(story.allows)) ledger.allowed.set(pieceOf(order, piece), times)
    if (stop?.after === 'send') run.onFirstSend.set(number, () => run.track(sayStop(run, order)))

    const placedAt = Date.now()
    for (const [place, event] of story.events.entries()) {
      if (place > 0) await setTimeout(order.gap)
      await postEvent(order, bodyOf(order, event, placedAt))
    }
    for (const piece of story.outdates ?? []) ledger.outdated.set(pieceOf(order, piece), clock.elapsed())
    for (const pieces of story.owes) {
      // Where the Pix code travels inside its message, there is no other.
      if (sender.carriesCodes && pieces.includes('news')) continue
      ledger.owed.push({ store, phone, number, keys: pieces.map((piece) => pieceOf(order, piece)) })
    }
    if (stop?.after === 'answer') await sayStop(run, order)
  }

  for (const { store, phone, stop } of plan.orders)
    if (stop && stop.from !== 'phone') channels[store].giveLid(phone, { isOneWay: stop.from === 'one-way lid' })
  for (const order of plan.orders) {
    await clock.until(() => clock.elapsed() >= order.at && unanswered < UNANSWERED)
    run.track(tell(order))
  }
}
