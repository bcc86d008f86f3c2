import type { Context } from 'hono'
import { receiveEvent } from '../../engine/intake/receive.ts'
import { observe } from '../../engine/store/latencies.ts'
import { countRefusal } from '../../engine/store/refusals.ts'
import type { Store } from '../../engine/store/store.ts'
import { isSigned, SIGNATURE_HEADER } from '../../services/yampi/signature.ts'
import { readWebhook } from '../../services/yampi/webhook.ts'
import { secretName } from '../../settings/stores.ts'
import { asText } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { readHookBody } from './body.ts'

// The body is read in a function of its own so that its bytes are not kept while the event waits for the disk.
async function readSigned(c: Context, store: Store) {
  const { id, yampiSecrets, country } = store.settings
  const [signature, body] = [c.req.header(SIGNATURE_HEADER), await readHookBody(c, store, 'yampi', 1)]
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
  store.heardHooks.add('yampi')
  const outcome = await receiveEvent(store, arrival)
  observe(store.latencies.webhook, store.now() - startedAt)
  return c.json(outcome)
}
