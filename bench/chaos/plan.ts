// What a run posts, and when. The seed decides all of it, though not how it interleaves.
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { dice, pick } from './dice.ts'
import { storesOf } from './stores.ts'
import { PAID, STORIES } from './stories.ts'

const FULL = { events: 10_000, kills: 60, storm: 200 * SECOND, calm: 8 * MINUTE }
const SHORT = { events: 1000, kills: 6, storm: 24 * SECOND, calm: 2 * MINUTE }
/** A long run lasts as long as its events need at this rate, or longer if the relay takes them more slowly. */
const EVENTS_A_SECOND = 600
/** Order numbers have seven digits, and start with 7. */
const MOST_EVENTS = 900_000

/** Orders come in bursts, so that a kill finds commits and sends under way. */
const BURST = 25
/** Each run of this many orders has its own buyers, so that a STOP meets messages that are under way. */
const NEIGHBOURS = 200
const BUYERS_A_RUN = 50
// Accounts keep the ninth digit in the first, and drop it in the second.
const AREA_CODES = ['11', '31']

const STOP_SHARE = 0.03
const STOP_SENDERS = [
  { share: 0.6, from: 'phone' },
  { share: 0.2, from: 'lid' },
  // The sender tells a phone's LID, but not this LID's phone.
  { share: 0.2, from: 'one-way lid' },
]

export function makePlan({ seed, short, postgres, events: asked }, sender) {
  const size = short ? SHORT : FULL
  const events = Number(asked ?? size.events)
  if (!(events >= size.events && events <= MOST_EVENTS))
    throw new Error(`--events must be from ${size.events} to ${MOST_EVENTS}`)
  const storm = Math.max(size.storm, (events / EVENTS_A_SECOND) * SECOND)
  const stores = storesOf({ short, postgres, events, storm }, sender)
  const roll = dice(seed)
  const [orders, stopping] = [[], new Set()]
  let planned = 0

  function addOrder(store, buyer, at) {
    const place = orders.length
    const phone = `+55${AREA_CODES[buyer % 2]}${980_000_000 + buyer}`
    const story = (store.hasStories && pick(STORIES, roll('story', place))) || PAID
    // Most corrections race the first message, and the rest come after it has left.
    const gap = roll('gap', place) ** 3 * 8 * SECOND
    const order = { store: store.id, phone, number: String(7_000_000 + place), story, at, gap, stop: null }
    if (store.id === 'default' && !stopping.has(phone) && roll('stop', place) < STOP_SHARE) {
      stopping.add(phone)
      // After the 200 a STOP mostly finds a queue; during a send it races the buyer's next message.
      const after = roll('moment', place) < 0.5 ? 'answer' : 'send'
      order.stop = { after, from: pick(STOP_SENDERS, roll('from', place)).from }
    }
    orders.push(order)
    planned += story.events.length
  }

  const [busy, ...others] = stores
  for (const store of others)
    for (let place = 0; place < store.orders; place++)
      addOrder(store, orders.length, (store.from ?? 0) + (store.during * place) / store.orders)

  const [firstBuyer, before] = [orders.length, planned]
  for (let place = 0, at = 0; planned < events; place++) {
    if (place % BURST === 0) at = (storm * (planned - before)) / (events - before)
    const neighbour = Math.floor(roll('buyer', place) * BUYERS_A_RUN)
    addOrder(busy, firstBuyer + Math.floor(place / NEIGHBOURS) * BUYERS_A_RUN + neighbour, at)
  }
  orders.sort((a, b) => a.at - b.at)
  // With no history, the relay waits 5 minutes before it repeats a send that may have left.
  const settling = (sender.hasHistory ? size : FULL).calm
  // Kills slow the sends more than the events, so a long storm leaves a queue behind.
  const calm = settling + 3 * (storm - size.storm)
  // On a slow machine the storm itself takes longer.
  const deadline = 3 * storm + calm + MINUTE
  return {
    seed,
    short,
    postgres,
    roll,
    stores,
    orders,
    events: planned,
    kills: size.kills,
    storm,
    calm,
    deadline,
  }
}
