import type { Context } from 'hono'
import { parseJson } from '../../domain/loose.ts'
import type { SenderName } from '../../domain/sender.ts'
import { takeInbound } from '../../engine/inbound/take.ts'
import { countRefusal } from '../../engine/store/refusals.ts'
import type { Store } from '../../engine/store/store.ts'
import { asText } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { readHookBody } from './body.ts'

const senderOf = (store: Store, name: SenderName) =>
  store.senders[name] ?? refuse(401, `this hook is closed, as the store has no secrets for ${name}`)

async function readInbound(c: Context, store: Store, name: SenderName) {
  const { hook } = senderOf(store, name)
  const bytes = hook.admits(c.req) ? await readHookBody(c, store, name, hook.megabytes) : null
  if (!bytes || !hook.isGenuine(c.req, bytes)) {
    await countRefusal(store, name)
    refuse(401, hook.advice)
  }
  const text = asText(bytes)
  const body = text.trim() === '' ? {} : parseJson(text)
  return body === undefined
    ? refuse(400, 'the body is not JSON, or holds too many values; a hook\'s mode must be "body"')
    : hook.read(body)
}

export async function senderHook(c: Context, store: Store, name: SenderName): Promise<Response> {
  await takeInbound(store, senderOf(store, name), await readInbound(c, store, name))
  return c.json({ stored: true })
}

export const greetSender = (c: Context, store: Store, name: SenderName): Response =>
  c.text(senderOf(store, name).hook.greet?.(c.req) ?? refuse(403, 'the verify token is missing or wrong'), 200, {
    'X-Content-Type-Options': 'nosniff',
  })
