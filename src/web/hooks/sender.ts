import type { Context } from 'hono'
import { StorageError } from '../../database/database.ts'
import { parseJson } from '../../domain/loose.ts'
import { sameSecret } from '../../domain/secrets.ts'
import { listen } from '../../engine/consent/listen.ts'
import { takeEcho, takeReceipt } from '../../engine/outbox/receipts.ts'
import { noteChannel } from '../../engine/store/channel.ts'
import { errorText } from '../../engine/store/log.ts'
import { countRefusal, endRefusals } from '../../engine/store/refusals.ts'
import type { Store } from '../../engine/store/store.ts'
import { SECRET_HEADER } from '../../services/whapi/hook.ts'
import { type Inbound, readInbound } from '../../services/whapi/inbound.ts'
import { secretName } from '../../settings/stores.ts'
import { asText, readBytes } from '../http/body.ts'
import { refuse } from '../http/errors.ts'

/** Each item has its own transaction, so one that throws does not hold back the rest. */
async function takeInbound(store: Store, { replies, echoes, receipts, channel }: Inbound): Promise<void> {
  const hash = await store.hasher()
  const results = await Promise.allSettled([
    ...replies.toSorted((a, b) => (a.at ?? 0) - (b.at ?? 0)).map((reply) => listen(store, reply)),
    ...echoes.map((echo) => store.write((tx) => takeEcho(store, tx, hash, echo))),
    ...receipts.map((receipt) => store.write((tx) => takeReceipt(store, tx, receipt))),
    store.write((tx) => endRefusals(store, tx, 'whapi')),
    channel && store.change((state) => noteChannel(store, state, channel)).then(() => true),
  ])
  for (const result of results) {
    if (result.status === 'fulfilled') continue
    if (result.reason instanceof StorageError) throw result.reason
    store.log('error', 'an inbound item could not be processed', { error: errorText(result.reason) })
  }
  // Most batches are receipts, which make no work; on Workers a needless wake is a written row.
  if (results.some((result) => result.status === 'fulfilled' && result.value === true)) await store.wake()
}

export async function whapiHook(c: Context, store: Store): Promise<Response> {
  const { id, whapiSecret } = store.settings
  const given = [c.req.header(SECRET_HEADER), c.req.query('secret')]
  if (!given.some((secret) => secret && sameSecret(secret, whapiSecret))) {
    await countRefusal(store, 'whapi')
    const name = secretName(id, 'whapi_webhook_secret')
    refuse(
      401,
      `the secret is missing or wrong; send ${name} as ${SECRET_HEADER} or ?secret=, or run yampi-relay connect`,
    )
  }
  const text = asText(await readBytes(c))
  const body = text.trim() === '' ? {} : parseJson(text)
  if (body === undefined) refuse(400, 'the body is not JSON; set the hook\'s mode to "body"')
  await takeInbound(store, readInbound(body))
  return c.json({ stored: true })
}
