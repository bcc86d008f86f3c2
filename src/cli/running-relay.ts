import { readRelayAddress } from '../domain/addresses.ts'
import { type Fields, fields, line, parseJson } from '../domain/loose.ts'
import type { Config } from '../settings/settings.ts'

export function readAddress(typed: string): string {
  const address = readRelayAddress(typed)
  if (!address) throw new Error(`"${typed}" is not the relay's address; write it as https://relay.example.com`)
  return address
}

export function relayUrl({ host, port }: Pick<Config, 'host' | 'port'>, given?: string): string {
  if (given) return readAddress(given)
  const name = !host || host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host
  return `http://${name.includes(':') ? `[${name}]` : name}:${port}`
}

export const refusalOf = (status: number, answer: unknown): Error =>
  new Error(`The relay answered ${status}: ${line(fields(answer).error, 1000) ?? 'is this its address?'}`)

/** Posts to a running relay. Any answer but 200 is an error in the relay's own words. */
export async function post(url: string, headers: Record<string, string>, body: string | FormData): Promise<Fields> {
  const response = await fetch(url, { method: 'POST', headers, body, redirect: 'manual' }).catch(() => {
    throw new Error(`No relay answers at ${url}. Start it with yampi-relay serve, or give --url`)
  })
  const answer = fields(parseJson(await response.text()))
  if (response.status === 200) return answer
  throw refusalOf(response.status, answer)
}
