import { type Fields, fields } from '../../domain/loose.ts'
import { SECOND } from '../../domain/time/duration.ts'
import type { YampiKeys } from '../../settings/settings.ts'
import { callJson, describeAnswer, type JsonAnswer } from '../http/json-call.ts'
import type { Call, Transport } from '../http/transport.ts'
import { parseYampiJson } from './webhook.ts'

export type UserKeys = Omit<YampiKeys, 'alias'>

/** Its message never quotes Yampi's answer, which can hold secrets. */
export class YampiError extends Error {
  constructor(
    readonly code: 'wrong_keys' | 'forbidden' | 'wrong_alias' | 'invalid' | 'failed',
    message: string,
  ) {
    super(message)
  }

  /** Someone must act, so trying again soon is of no use. */
  get isRefusal(): boolean {
    return this.code !== 'invalid' && this.code !== 'failed'
  }
}

/** The work's result, or the error with which Yampi failed it. */
export const orYampiError = <Result>(work: Promise<Result>): Promise<Result | YampiError> =>
  work.catch((error: unknown) => {
    if (error instanceof YampiError) return error
    throw error
  })

function errorOf(answer: JsonAnswer, method: Call['method'], what: string): YampiError {
  if (answer.status === 401) return new YampiError('wrong_keys', 'Yampi refused the API keys (HTTP 401)')
  if (answer.status === 403) {
    const causes = 'the store is inactive, the user lacks a permission, or a firewall blocks the relay'
    return new YampiError('forbidden', `Yampi forbade ${what} (HTTP 403): ${causes}`)
  }
  if (answer.status === 404 && method === 'GET') {
    return new YampiError('wrong_alias', 'Yampi knows no store by this alias (HTTP 404)')
  }
  const isInvalid = method !== 'GET' && (answer.status === 400 || answer.status === 422)
  return new YampiError(isInvalid ? 'invalid' : 'failed', `Yampi gave ${describeAnswer(answer)} to ${what}`)
}

export async function callYampi(
  { baseUrl, userToken, userSecretKey }: UserKeys,
  transport: Transport,
  method: Call['method'],
  path: string,
  body?: unknown,
): Promise<Fields> {
  const headers = { 'user-token': userToken, 'user-secret-key': userSecretKey }
  const answer = await callJson(transport, { method, url: baseUrl + path, headers, timeout: 20 * SECOND }, body)
  const what = `${method} ${path.split('?')[0]}`
  if (!answer.ok) throw errorOf(answer, method, what)
  if (answer.json === undefined) throw new YampiError('failed', `Yampi's answer to ${what} is not JSON`)
  return fields(parseYampiJson(answer.text))
}
