// Each sender on its simulator, behind the few things that the suite needs to do to it. A new sender adds one entry.
import { metaError } from '../../src/services/meta/simulator/answers.ts'
import { MetaSimulator, simulatedEnv } from '../../src/services/meta/simulator/index.ts'
import { receiptBody, replyBody } from '../../src/services/whapi/samples.ts'
import { WhapiSimulator, whapiError } from '../../src/services/whapi/simulator.ts'

export const VENDORS = {
  whapi(now) {
    const simulator = new WhapiSimulator('whapi-token', now)
    const post = (body) => ({ text: JSON.stringify(body), headers: { 'X-Relay-Secret': 'the-secret-of-the-hook' } })
    return {
      simulator,
      env: {
        WHAPI_TOKEN: 'whapi-token',
        WHAPI_BASE_URL: 'http://whapi.test',
        WHAPI_WEBHOOK_SECRET: 'the-secret-of-the-hook',
      },
      isSend: ({ url }) => url.pathname === '/messages/text',
      answers: {
        throttled: whapiError(429, 'Slow down'),
        badMessage: whapiError(400, 'Wrong'),
        badToken: whapiError(404, 'Channel not found'),
      },
      disconnect: () => Object.assign(simulator, { channel: 'QR' }),
      reply: (phone, text) => post(replyBody(simulator.accountOf(phone), text, now())),
      delivered: ({ id }) => post(receiptBody(id, 'delivered', now())),
    }
  },

  meta(now) {
    const simulator = new MetaSimulator(now)
    return {
      simulator,
      env: simulatedEnv('http://meta.test'),
      isSend: ({ url }) => url.pathname.endsWith('/messages'),
      answers: { throttled: metaError(130429), badMessage: metaError(131009), badToken: metaError(190) },
      disconnect: () => Object.assign(simulator.number, { status: 'DISCONNECTED' }),
      reply: (phone, text) => simulator.reply(phone, text),
      delivered: () => simulator.takeNews(),
    }
  },
}
