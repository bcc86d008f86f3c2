// Whapi's Partner API, as far as it is known. Nothing in it is idempotent.
import { type Fields, fields } from '../../domain/loose.ts'
import { DAY } from '../../domain/time/duration.ts'
import type { Answer, Asked, Interference, Service } from '../http/simulation.ts'
import { WhapiSimulator, whapiError } from './simulator.ts'

interface Channel {
  id: string
  name: string
  token: string
  mode: string
  activeTill: number
}

const PROJECT = { id: 'project-1', name: 'Principal', isDefault: true }
const ok = (body: unknown): Answer => ({ status: 200, body })

export class PartnerSimulator {
  readonly channels: Channel[] = []
  /** The simulator of each channel made here, by its token. */
  readonly gates = new Map<string, WhapiSimulator>()
  /** Prepaid days. */
  balance = 120
  interfere: Interference = (_, proceed) => proceed()

  constructor(
    readonly token: string,
    readonly now: () => number = Date.now,
  ) {}

  readonly service: Service = (asked) => this.interfere(asked, () => this.#route(asked))

  /** The gate that a call's token opens, among the channels made here. */
  gateOf({ headers }: Asked): WhapiSimulator | undefined {
    return this.gates.get(String(headers.authorization).replace('Bearer ', ''))
  }

  #route({ method, url, headers, body }: Asked): Answer {
    if (headers.authorization !== `Bearer ${this.token}`) return whapiError(401, 'Unauthorized')
    const route = `${method} ${url.pathname}`
    if (route === 'GET /projects') return ok({ projects: [PROJECT] })
    if (route === 'PUT /channels') return this.#create(fields(body))
    if (route === 'GET /channels/list') {
      const offset = Number(url.searchParams.get('offset'))
      return ok({ channels: this.channels.slice(offset, offset + Number(url.searchParams.get('count') ?? 100)) })
    }
    const channel = this.channels.find(({ id }) => id === url.pathname.split('/')[2])
    if (!channel) return whapiError(404, 'Channel not found')
    const path = `/channels/${channel.id}`
    if (route === `GET ${path}`) return ok(channel)
    if (route === `PATCH ${path}/mode`) return ok(Object.assign(channel, { mode: fields(body).mode }))
    return route === `POST ${path}/extend` ? this.#extend(channel, fields(body)) : whapiError(404, 'Not found')
  }

  #create({ name, projectId }: Fields): Answer {
    if (typeof name !== 'string' || projectId !== PROJECT.id) return whapiError(400, 'name and projectId are required')
    const id = `CHANNEL-${this.channels.length + 1}`
    const channel = { id, name, token: `token-of-${id}`, mode: 'trial', activeTill: this.now() + 5 * DAY }
    this.channels.push(channel)
    this.gates.set(channel.token, Object.assign(new WhapiSimulator(channel.token, this.now), { channel: 'INIT' }))
    return ok(channel)
  }

  #extend(channel: Channel, { days, comment }: Fields): Answer {
    if (typeof days !== 'number' || !comment) return whapiError(400, 'days and comment are required')
    if (days > this.balance) return whapiError(402, 'Not enough days')
    this.balance -= days
    channel.activeTill = Math.max(channel.activeTill, this.now()) + days * DAY
    return ok(channel)
  }
}
