// What each of Meta's errors means for a message. The code decides, never the HTTP status: throttling is a 400.
import type { Receipt, SendResult } from '../../domain/sender.ts'
import { SECOND } from '../../domain/time/duration.ts'
import type { JsonAnswer } from '../http/json-call.ts'
import { errorOf, type GraphError } from './graph.ts'

/** Meta takes one message to a buyer every 6 s, once a burst is spent. */
const BUYER_REST = 16 * SECOND

const TOO_FAST = [4, 80007, 130429]
const TRY_AGAIN = [131000, 131016, 131057, 133004]
const COUNTRY_RESTRICTED = 130497
const TOKEN_OR_NUMBER = [0, 3, 10, 33, 190, 368, COUNTRY_RESTRICTED, 131005, 131031, 131045, 133010]
/** Billing and sending limits, which the number's status does not show. */
const LIMIT_REACHED = [131042, 131048, 131064]
const TEMPLATE = [131063, 132000, 132001, 132007, 132012, 132015, 132016, 134011]
const BAD_PARAMETER = [100, 131008, 131009]
const MAY_HAVE_LEFT = [1, 2]
/** The causes that are surely the buyer's or the message's own. Several others in a row are the channel's fault. */
const ALONE = [130403, 130472, 131008, 131009, 131021, 131047, 131049, 131053, 132005, 132018]

type Failure = NonNullable<Receipt['failure']>

/** A payment button may not take this code, such as a static Pix. The body takes any. */
export const blamesButton = ({ code }: GraphError): boolean => BAD_PARAMETER.includes(code ?? -1)

export const awaitingReview = (detail: string): Failure => ({ outcome: 'awaits_review', detail })

/** Undefined for a code that has no meaning of its own. */
export function failureOf(error: GraphError, now: number, isAbroad = false): Failure | undefined {
  const [code, detail] = [error.code ?? -1, error.words]
  if (TOO_FAST.includes(code)) return { outcome: 'throttled', detail, retryAfter: null }
  if (TRY_AGAIN.includes(code)) return { outcome: 'unreachable', detail }
  // A country that is closed to the number must not stop the store's own.
  if (code === COUNTRY_RESTRICTED && isAbroad) return { outcome: 'rejected', detail }
  if (TOKEN_OR_NUMBER.includes(code) || (code >= 200 && code < 300)) return { outcome: 'channel_down', detail }
  if (LIMIT_REACHED.includes(code)) return { outcome: 'quota_spent', detail }
  if (TEMPLATE.includes(code)) return awaitingReview(detail)
  if (code === 131056) return { outcome: 'put_off', detail, until: now + BUYER_REST }
  if (code === 131026) return { outcome: 'rejected', detail, means: 'not_on_whatsapp' }
  if (code === 131050) return { outcome: 'rejected', detail, means: 'stopped_marketing' }
  // This is how Meta says that the number's id is unknown, or not this token's.
  if (code === 100 && error.subcode === 33) return { outcome: 'channel_down', detail }
  return ALONE.includes(code) ? { outcome: 'rejected', detail } : undefined
}

/** What a failed status means. When its payment button is to blame, that template is set aside. */
export function lateFailure(
  error: GraphError,
  now: number,
  isAbroad: boolean,
  hasPaymentButton = false,
): Failure | undefined {
  const failure = failureOf(error, now, isAbroad)
  const isTheButtons = hasPaymentButton && blamesButton(error) && failure?.outcome !== 'channel_down'
  return isTheButtons ? awaitingReview(error.words) : failure
}

/** What a send came to, when its answer holds no message id. */
export function failedSend(answer: JsonAnswer, now: number, isAbroad: boolean): SendResult {
  const error = errorOf(answer)
  const detail = error.words
  if (typeof answer.status !== 'number')
    return { outcome: answer.status === 'lost' ? 'unknown' : 'unreachable', detail }
  if (MAY_HAVE_LEFT.includes(error.code ?? -1)) return { outcome: 'unknown', detail }
  const failure = failureOf(error, now, isAbroad)
  if (failure?.outcome === 'throttled' || answer.status === 429)
    return { outcome: 'throttled', detail, retryAfter: answer.retryAfter }
  if (failure) return failure
  if (answer.status === 401) return { outcome: 'channel_down', detail }
  if (answer.status < 400 || answer.status >= 500 || answer.status === 408) return { outcome: 'unknown', detail }
  // An answer without a code is some proxy's.
  return error.code === null ? { outcome: 'unreachable', detail } : { outcome: 'rejected', detail, suspect: true }
}
