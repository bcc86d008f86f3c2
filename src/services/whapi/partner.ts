// Whapi's Partner API, with which an agency makes channels and pays for them. Its answers hold tokens.
import { type Fields, fields, line, list } from '../../domain/loose.ts'
import { SECOND } from '../../domain/time/duration.ts'
import type { WhapiAccess } from '../../settings/settings.ts'
import { callJson, describeAnswer } from '../http/json-call.ts'
import type { Call, Transport } from '../http/transport.ts'

export interface PartnerChannel {
  id: string
  name: string
  token: string
  mode: string
  paidUntil: number | null
}

/** Its message never quotes the answer. */
export class PartnerError extends Error {
  constructor(
    message: string,
    /** The HTTP status, if it was a refusal: after any other failure the call may have worked. */
    readonly refusal: number | null = null,
  ) {
    super(message)
  }
}

const PAGE = 100
const MOST_PAGES = 100

function readChannel(channel: Fields): PartnerChannel | null {
  const [id, token, till] = [line(channel.id), line(channel.token), Number(channel.activeTill)]
  if (!id || !token) return null
  const paidUntil = till > 0 && !Number.isNaN(new Date(till).getTime()) ? till : null
  return { id, token, name: line(channel.name) ?? '', mode: line(channel.mode, 30) ?? 'trial', paidUntil }
}

export type Partner = ReturnType<typeof createPartner>

export function createPartner({ baseUrl, token }: WhapiAccess, transport: Transport) {
  const headers = { authorization: `Bearer ${token}` }
  const pathOf = (id: string) => `/channels/${encodeURIComponent(id)}`

  async function call(method: Call['method'], path: string, body?: unknown): Promise<Fields> {
    const answer = await callJson(transport, { method, url: baseUrl + path, headers, timeout: 15 * SECOND }, body)
    if (answer.ok) return fields(answer.json)
    const { status } = answer
    const isRefusal = typeof status === 'number' && status >= 400 && status < 500 && status !== 408
    throw new PartnerError(describeAnswer(answer), isRefusal ? status : null)
  }

  /** Null only when the whole list was read. */
  async function find(matches: (channel: PartnerChannel) => boolean): Promise<PartnerChannel | null> {
    for (let page = 0; page < MOST_PAGES; page++) {
      const { channels } = await call('GET', `/channels/list?count=${PAGE}&offset=${page * PAGE}`)
      if (!Array.isArray(channels)) break
      const channel = channels.flatMap((one) => readChannel(fields(one)) ?? []).find(matches)
      if (channel || channels.length < PAGE) return channel ?? null
    }
    throw new PartnerError('its list of channels could not be read')
  }

  return {
    find,

    /** The route for one channel is not in Whapi's specification, so the list stands in for it. */
    async read(id: string): Promise<PartnerChannel | null> {
      const channel = await call('GET', pathOf(id)).then(readChannel, () => null)
      return channel ?? find((one) => one.id === id)
    },

    async defaultProject(): Promise<string> {
      const projects = list((await call('GET', '/projects')).projects).map(fields)
      const id = line((projects.find(({ isDefault }) => isDefault) ?? projects[0])?.id)
      if (!id) throw new PartnerError('the partner has no project')
      return id
    },

    async create(name: string, projectId: string): Promise<PartnerChannel> {
      const channel = readChannel(await call('PUT', '/channels', { name, projectId }))
      if (!channel) throw new PartnerError('its answer holds no channel')
      return channel
    },

    goLive: (id: string) => call('PATCH', `${pathOf(id)}/mode`, { mode: 'live' }),

    /** Spends prepaid days. */
    extend: (id: string, days: number, comment: string) => call('POST', `${pathOf(id)}/extend`, { days, comment }),
  }
}
