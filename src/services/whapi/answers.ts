// What Whapi's answers mean.
import { fields, line } from '../../domain/loose.ts'
import type { Found, Outage, SendResult } from '../../domain/sender.ts'
import type { JsonAnswer } from '../http/json-call.ts'
import { wordsOf } from './client.ts'

/** Whapi answers in JSON, so this is from some proxy or firewall. */
const isPage = ({ text }: JsonAnswer) => /^\s*</.test(text)

/** A bad token is a 404 as well, but it speaks of the channel. */
export const isNone = (answer: JsonAnswer): boolean =>
  answer.status === 404 && !isPage(answer) && !/channel/i.test(answer.text)

function outageOf(answer: JsonAnswer): Outage | null {
  const detail = wordsOf(answer)
  if (answer.status === 'refused') return { outcome: 'unreachable', detail }
  if (answer.status === 401) return { outcome: 'channel_down', detail }
  if (answer.status === 402) return { outcome: 'quota_spent', detail }
  return answer.status === 429 ? { outcome: 'throttled', detail, retryAfter: answer.retryAfter } : null
}

export const notFound = (answer: JsonAnswer): Found<never> => outageOf(answer) ?? { outcome: 'unknown' }

export function sendResultOf(answer: JsonAnswer): SendResult {
  const { sent, message } = fields(answer.json)
  if (answer.ok && sent === true) return { outcome: 'accepted', id: line(fields(message).id) }
  const [{ status }, detail, outage] = [answer, wordsOf(answer), outageOf(answer)]
  if (outage) return outage
  if (typeof status !== 'number' || status === 408 || status < 400 || status >= 500)
    return { outcome: 'unknown', detail }
  if (status === 404 || (isPage(answer) && status !== 413)) return { outcome: 'channel_down', detail }
  return { outcome: 'rejected', detail, suspect: true }
}

/** Whether a send with a picture may have failed for the picture alone. There, a 404 can be for unknown media. */
export const blamesPicture = (answer: JsonAnswer): boolean =>
  [400, 413, 415].includes(Number(answer.status)) || isNone(answer) || /media link is not available/i.test(answer.text)
