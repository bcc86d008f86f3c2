import { parseJson } from '../../domain/loose.ts'
import type { Call, Exchange, Transport } from './transport.ts'

export type JsonAnswer = Exchange & { ok: boolean; json: unknown }

// Firewalls turn away a caller that gives no name.
const HEADERS = { accept: 'application/json', 'content-type': 'application/json', 'user-agent': 'yampi-whatsapp-relay' }

/** `json` is undefined when the answer is HTML, empty or cut short. */
export async function callJson(transport: Transport, call: Omit<Call, 'body'>, body?: unknown): Promise<JsonAnswer> {
  const exchange = await transport({
    method: call.method,
    url: call.url,
    timeout: call.timeout,
    headers: { ...HEADERS, ...call.headers },
    body: body === undefined ? undefined : JSON.stringify(body),
  })
  if (typeof exchange.status !== 'number') return { ok: false, json: undefined, ...exchange }
  return { ok: exchange.status >= 200 && exchange.status < 300, json: parseJson(exchange.text), ...exchange }
}

export const describeAnswer = ({ status, text }: Exchange): string =>
  typeof status === 'number' ? `HTTP ${status}` : `no answer (${text})`
