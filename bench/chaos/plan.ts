// What a run posts, and when it kills. The seed decides all of it, though not how it interleaves.
import { createHash } from 'node:crypto'
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'

export const PACE_A_MINUTE = 120

/** `lagging` and `failing` are how many events go to the stores whose history does so. */
const FULL = { events: 10_000, kills: 60, storm: 200 * SECOND, deadline: 9.5 * MINUTE, lagging: 250, failing: 250 }
// A failing history is given up on only after 5 minutes, so the short form has none.
const SHORT = { events: 1000, kills: 8, storm: 24 * SECOND, deadline: 4 * MINUTE, lagging: 100, failing: 0 }

const STOP_SHARE = 0.03
const SHIPPED_SHARE = 0.3
/** Each run of this many events has its own buyers, so that a STOP meets messages that are under way. */
const NEIGHBOURS = 200
const BUYERS_A_RUN = 50
// Accounts keep the ninth digit in the first, and drop it in the second.
const AREA_CODES = ['11', '31']

/** A number from 0 to 1 that depends only on the seed and on what it is asked for. */
const dice =
  (seed) =>
  (...keys) =>
    createHash('sha256')
      .update([seed, ...keys].join())
      .digest()
      .readUInt32BE() /
    2 ** 32

export function makePlan({ seed, short, postgres }) {
  const size = short ? SHORT : FULL
  const roll = dice(seed)
  // These come first: the paced store needs a backlog throughout, and the failing one its 5 minutes.
  const first = Object.entries({
    paced: postgres ? (PACE_A_MINUTE * size.storm) / MINUTE : 0,
    failing: size.failing,
    lagging: size.lagging,
  }).flatMap(([store, count]) => Array(count).fill(store))

  const stopping = new Set()
  const events = Array.from({ length: size.events }, (_, place) => {
    const store = first[place] ?? 'default'
    const buyer = Math.floor(place / NEIGHBOURS) * BUYERS_A_RUN + Math.floor(roll('buyer', place) * BUYERS_A_RUN)
    const phone = `+55${AREA_CODES[buyer % 2]}${980_000_000 + buyer}`
    const thenStops = store === 'default' && !stopping.has(phone) && roll('stop', place) < STOP_SHARE
    if (thenStops) stopping.add(phone)
    const status = roll('status', place) < SHIPPED_SHARE ? 'on_carriage' : 'paid'
    // After the 200 a STOP mostly finds a queue; during a send it races the buyer's next message.
    const stopsAt = thenStops && (roll('moment', place) < 0.5 ? 'answer' : 'send')
    return { store, phone, order: String(7_000_000 + place), status, stopsAt }
  })

  const between = size.events / size.kills
  const killsAfter = Array.from({ length: size.kills }, (_, kill) =>
    Math.floor((kill + 0.25 + roll('kill', kill) / 2) * between),
  )
  const stores = [...new Set(['default', ...first])]
  return { seed, postgres, roll, events, killsAfter, stores, storm: size.storm, deadline: size.deadline }
}

/** What tells a message from the others: its buyer, and its order unless it confirms a STOP. */
export const keyOf = (phone, order = 'confirmation') => `${phone} ${order}`
export const orderIn = (text) => /\b70\d{5}\b/.exec(text)?.[0]
