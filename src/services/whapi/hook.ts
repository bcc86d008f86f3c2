import { type Fields, fields, isFields, line, list } from '../../domain/loose.ts'
import { type Whapi, wordsOf } from './client.ts'

export const SECRET_HEADER = 'X-Relay-Secret'

const EVENTS = Object.entries({
  // `put` carries what came while the channel was offline, and `patch` the edits.
  messages: ['post', 'put', 'patch'],
  statuses: ['post', 'put'],
  channel: ['post'],
  users: ['post', 'delete'],
}).flatMap(([type, methods]) => methods.map((method) => ({ type, method })))

/** The channel's webhooks, ours and other people's. */
export async function listHooks(whapi: Whapi): Promise<Fields[]> {
  const answer = await whapi.call('GET', '/settings')
  if (!answer.ok || !isFields(answer.json)) throw new Error(`Whapi's settings could not be read: ${wordsOf(answer)}`)
  return list(answer.json.webhooks).filter(isFields)
}

const urlOf = (hook: Fields) => URL.parse(line(hook.url, 2000) ?? '')

export const addressOf = (hook: Fields): string => urlOf(hook)?.href.replace(/\?.*/, '') ?? ''

export function carriesSecret(hook: Fields, secret: string): boolean {
  const headers = Object.entries(fields(hook.headers))
  const inHeader = headers.some(
    ([name, value]) => name.toLowerCase() === SECRET_HEADER.toLowerCase() && value === secret,
  )
  return inHeader || urlOf(hook)?.searchParams.get('secret') === secret
}

/** The other modes add the event's name to the path, or change the method. */
export const hearsReplies = (hook: Fields): boolean =>
  (hook.mode ?? 'body') === 'body' &&
  list(hook.events).some((event) => fields(event).type === 'messages' && fields(event).method === 'post')

/** Points our hook at `url`, and tells how many others were kept: Whapi replaces the list whole. */
export async function registerHook(whapi: Whapi, url: string, secret: string): Promise<number> {
  const others = (await listHooks(whapi)).filter((hook) => addressOf(hook) !== url && !carriesSecret(hook, secret))
  const answer = await whapi.call('PATCH', '/settings', {
    callback_persist: true,
    callback_backoff_delay_ms: 5000,
    max_callback_backoff_delay_ms: 600_000,
    webhooks: [...others, { url, mode: 'body', headers: { [SECRET_HEADER]: secret }, events: EVENTS }],
  })
  if (!answer.ok) throw new Error(`Whapi did not take the hook: ${wordsOf(answer)}`)
  return others.length
}
