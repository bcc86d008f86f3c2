/** What was promised and what happened, as seen from outside the relay. Times count from the storm's start. */
export class Ledger {
  /** `{ store, phone, number, keys }`: one of the keys must arrive, unless the phone's STOP held it back. */
  owed = []
  /** How often each key may arrive. */
  allowed = new Map()
  /** When each key stopped being true. */
  outdated = new Map()
  /** When each phone's STOP was answered 200. */
  stops = new Map()

  /** `{ store, phone, key, fault, at }` for every send that began, whatever came of it. */
  sends = []
  /** `{ store, key, at }` for every message that reached a phone. */
  arrivals = []
  /** `{ store, incident, state, at }` */
  alerts = []
  callsInOutage = []
  clockSteps = []
  /** `{ from, until }` for each pause of the campaign, and its `{ store, counts }` at the end. */
  pauses = []
  campaign = null
  counts = { events: 0, news: 0, kills: 0, repeated: 0, stopsFromLids: 0 }
}
