// How the store's number stands with Meta.
import { fields, line, list } from '../../domain/loose.ts'
import type { ChannelState } from '../../domain/sender.ts'
import type { JsonAnswer } from '../http/json-call.ts'
import { failureOf } from './failures.ts'
import { errorOf, type Graph } from './graph.ts'

const FIELDS = 'status,quality_rating,whatsapp_business_manager_messaging_limit,health_status'
const ABOUT_CALLS = [138024, 138025]
/** With these the number sends, though Meta has its eye on it. */
const WORKING = ['CONNECTED', 'FLAGGED', 'RATE_LIMITED']

export const askNumber = (graph: Graph, phoneId: string): Promise<JsonAnswer> =>
  graph('GET', `/${phoneId}?fields=${FIELDS}`)

/** `TIER_250`, `TIER_2K`… Null for no limit. */
function buyersADay(tier: unknown): number | null {
  const [, count, thousands] = /^TIER_(\d+)(K?)$/.exec(line(tier) ?? '') ?? []
  if (count) return Number(count) * (thousands ? 1000 : 1)
  return line(tier)?.includes('UNLIMITED') ? null : 250
}

export function readNumber(json: unknown) {
  const number = fields(json)
  const health = fields(number.health_status)
  const remarks = list(health.entities).flatMap((entity) => {
    const errors = list(fields(entity).errors).map(fields)
    const own = errors.filter(({ error_code }) => !ABOUT_CALLS.includes(Number(error_code)))
    return [...list(fields(entity).additional_info), ...own.map((error) => error.error_description)]
  })
  return {
    status: line(number.status, 30),
    quality: line(number.quality_rating, 30),
    canSend: line(health.can_send_message, 30),
    remarks: remarks.flatMap((remark) => line(remark) ?? []),
    buyersADay: buyersADay(number.whatsapp_business_manager_messaging_limit),
  }
}

/** Undefined when the answer does not tell. */
export function channelOf(answer: JsonAnswer): ChannelState | undefined {
  if (!answer.ok) {
    const error = errorOf(answer)
    return failureOf(error, 0)?.outcome === 'channel_down' ? { state: 'down', word: `error ${error.code}` } : undefined
  }
  const { status, canSend } = readNumber(answer.json)
  if (canSend === 'BLOCKED') return { state: 'down', word: canSend }
  return status ? { state: WORKING.includes(status) ? 'up' : 'down', word: status } : undefined
}
