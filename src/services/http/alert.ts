// One body that Slack, Discord and a receiver of one's own can all read.
import { Buffer } from 'node:buffer'
import { SECOND } from '../../domain/time/duration.ts'
import { callJson, type JsonAnswer } from './json-call.ts'
import type { Transport } from './transport.ts'

const DISCORD_LENGTH = 2000

const slackText = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')

const discordText = (text: string) =>
  text
    .replace(/[\\*~`|<]|\](?=\()|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&')
    .slice(0, DISCORD_LENGTH)
    .replace(/\p{Surrogate}$/u, '')

/** A URL keeps its user and password percent-encoded, and a lone `%` as it was typed. */
const decodeBytes = (text: string) =>
  Buffer.from(
    text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  )

export function postToAlertUrl(transport: Transport, address: string, text: string, rest: object): Promise<JsonAnswer> {
  const url = new URL(address)
  const headers: Record<string, string> = {}
  if (url.username || url.password) {
    headers.authorization = `Basic ${decodeBytes(`${url.username}:${url.password}`).toString('base64')}`
    url.username = url.password = ''
  }
  // A store's name or a vendor's words may hold markup, or "@everyone".
  const body = { text: slackText(text), content: discordText(text), allowed_mentions: { parse: [] }, ...rest }
  return callJson(transport, { method: 'POST', url: url.href, headers, timeout: 10 * SECOND }, body)
}
