import { expect, test } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { YampiSimulator } from '../../src/services/yampi/simulator.ts'
import { SECRETS } from '../behaviour/setup-stage.ts'
import { NO_STORE, ownRig, RUNTIMES, STORAGE_KEY } from './rig.ts'

// On Workers, the store's object calls the Worker, which calls that same object.
test.for(RUNTIMES)('on %s, a relay finds itself at its address, and connects a store', async ([, Relay], context) => {
  const yampi = new YampiSimulator()
  const atYampi = await onLoopback(yampi.service)
  context.onTestFinished(atYampi.close)
  const ADMIN_TOKEN = 'the-admin-token-of-this-test'
  const { relay, whapi } = await ownRig(context, Relay, {
    env: { ...NO_STORE, STORAGE_KEY, ADMIN_TOKEN, YAMPI_BASE_URL: atYampi.url },
  })
  async function api(method, path, body) {
    const request = { method, headers: { authorization: `Bearer ${ADMIN_TOKEN}` }, body: JSON.stringify(body) }
    return (await fetch(`${relay.url}/api/stores${path}`, request)).json()
  }
  await api('POST', '', { id: 'loja', name: 'Loja', ...SECRETS, whapi_token: whapi.token })
  expect(await api('POST', '/loja/connect', { url: relay.url })).toMatchObject({ ok: true })
  const { ok, findings } = await api('GET', '/loja/checks')
  expect([ok, findings.filter(({ code }) => code === 'relay_answers').length]).toEqual([true, 2])
  expect(yampi.webhooks).toMatchObject([{ url: `${relay.url}/webhook/yampi/loja` }])
})
