// A simulated service can be reached in process, on any clock, or over loopback.
import { parseJson } from '../../domain/loose.ts'
import type { Transport } from './transport.ts'

export interface Asked {
  method: string
  url: URL
  headers: Record<string, unknown>
  body: unknown
}

/** A body that is not text is sent as JSON. `hang` never answers, and `drop` cuts the connection. */
export type Answer = { status: number; body?: unknown; headers?: Record<string, string> } | 'hang' | 'drop'

export type Service = (asked: Asked) => Answer | Promise<Answer>

/** Sees every call first. It can answer in the service's place, or after `proceed` has let the service act. */
export type Interference = (asked: Asked, proceed: () => Answer) => Answer | Promise<Answer>

export const textOf = (body: unknown) => (typeof body === 'string' ? body : (JSON.stringify(body) ?? ''))

/** JSON, or else the text as it came. */
export const bodyOf = (text?: string): unknown => (text ? (parseJson(text) ?? text) : undefined)

export const inProcess =
  (service: Service): Transport =>
  async ({ method, url, headers, body }) => {
    const answer = await service({ method, url: new URL(url), headers, body: bodyOf(body) })
    if (typeof answer === 'string') return { status: 'lost', text: answer }
    const { 'retry-after': retryAfter = null, date = null } = answer.headers ?? {}
    return { status: answer.status, text: textOf(answer.body), retryAfter, date }
  }
