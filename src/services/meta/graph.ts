// Calls to Meta's Graph API, and its errors.
import { fields, line } from '../../domain/loose.ts'
import { SEND_TIMEOUT } from '../../domain/sender.ts'
import type { MetaAccess, StoreSettings } from '../../settings/settings.ts'
import { callJson, describeAnswer, type JsonAnswer } from '../http/json-call.ts'
import type { Call, Transport } from '../http/transport.ts'

/** Why a call came to nothing, in Meta's words. */
export type Fault = { fault: string }

export function accessOf({ id, meta }: StoreSettings): MetaAccess {
  if (!meta) throw new Error(`store ${id} has no keys for Meta`)
  return meta
}

export type Graph = (method: Call['method'], path: string, body?: unknown) => Promise<JsonAnswer>

export const createGraph =
  ({ baseUrl, token }: Pick<MetaAccess, 'baseUrl' | 'token'>, transport: Transport): Graph =>
  (method, path, body) =>
    callJson(
      transport,
      { method, url: baseUrl + path, headers: { authorization: `Bearer ${token}` }, timeout: SEND_TIMEOUT },
      body,
    )

export interface GraphError {
  code: number | null
  subcode: number | null
  isTransient: boolean
  /** The code and Meta's own words. */
  words: string
}

const numberOf = (value: unknown) => (/^\d+$/.test(line(value) ?? '') ? Number(value) : null)

/** Reads the `error` of an answer, or one of the `errors` of a status. */
export function readError(value: unknown): GraphError {
  const error = fields(value)
  const code = numberOf(error.code)
  const summary = line(error.message ?? error.title)?.replace(/^\(#\d+\) /, '')
  const details = line(error.error_user_msg ?? fields(error.error_data).details, 300)
  const words = [code === null ? null : `error ${code}`, summary, details].filter(Boolean).join(': ')
  return { code, subcode: numberOf(error.error_subcode), isTransient: error.is_transient === true, words }
}

export function errorOf(answer: JsonAnswer): GraphError {
  const error = readError(fields(answer.json).error)
  return { ...error, words: error.words || describeAnswer(answer) }
}
