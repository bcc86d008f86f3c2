import type { Context } from 'hono'
import { secretName } from '../config/stores.ts'
import { receiveEvent } from '../outbox/intake.ts'
import { observe } from '../store/latencies.ts'
import { countRefusal } from '../store/refusals.ts'
import type { Store } from '../store/store.ts'
import { isSigned, SIGNATURE_HEADER } from '../yampi/signature.ts'
import { readWebhook } from '../yampi/webhook.ts'
import { asText, readBytes } from './body.ts'
import { refuse } from './errors.ts'

// The body is read in a function of its own so that its bytes are not kept while the event waits for the disk.
async function readSigned(c: Context, store: Store) {
  const { id, yampiSecrets, country } = store.settings
  const [signature, body] = [c.req.header(SIGNATURE_HEADER), await readBytes(c)]
  if (signature && isSigned(body, signature, yampiSecrets)) return readWebhook(asText(body), country, store.now())
  await countRefusal(store, 'yampi')
  const fault = signature ? 'does not match the body' : 'is missing'
  return refuse(
    401,
    `${SIGNATURE_HEADER} ${fault}; ${secretName(id, 'yampi_webhook_secret')} must be this webhook's key`,
  )
}

export async function yampiHook(c: Context, store: Store): Promise<Response> {
  const startedAt = store.now()
  const arrival = (await readSigned(c, store)) ?? refuse(400, 'the body is signed, but it is not JSON')
  const outcome = await receiveEvent(store, arrival)
  observe(store.latencies.webhook, store.now() - startedAt)
  return c.json(outcome)
}
