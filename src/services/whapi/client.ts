import { fields, line } from '../../domain/loose.ts'
import { SECOND } from '../../domain/time/duration.ts'
import type { WhapiAccess } from '../../settings/settings.ts'
import { callJson, describeAnswer, type JsonAnswer } from '../http/json-call.ts'
import type { Call, Transport } from '../http/transport.ts'

const LOOKUP_TIMEOUT = 4 * SECOND

/** Whapi's own words for a failure, after the status. */
export function wordsOf(answer: JsonAnswer): string {
  const { error } = fields(answer.json)
  const words = [line(error), line(fields(error).message), line(fields(error).details)]
  return [describeAnswer(answer), ...words].filter(Boolean).join(': ')
}

export type Whapi = ReturnType<typeof createWhapi>

export function createWhapi({ baseUrl, token }: WhapiAccess, transport: Transport) {
  const headers = { authorization: `Bearer ${token}` }
  return {
    call: (method: Call['method'], path: string, body?: unknown, timeout = LOOKUP_TIMEOUT) =>
      callJson(transport, { method, url: baseUrl + path, headers, timeout }, body),
  }
}
