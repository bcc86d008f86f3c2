import { expect, test } from 'vitest'
import { inProcess } from '../../src/services/http/simulation.ts'
import { createWhapiSender } from '../../src/services/whapi/sender.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'

const PHONE = '+5531980000302'

function connect(token = 'token') {
  const simulator = new WhapiSimulator('token')
  const settings = { id: 'default', whapi: { baseUrl: 'http://whapi.test', token } }
  const { send, history } = createWhapiSender(settings, inProcess(simulator.service))
  return [simulator, { history, send: (address, text) => send({ address, text }) }]
}

test('refuses a plus', async () => {
  expect(await connect()[1].send(PHONE, 'Oi')).toMatchObject({ outcome: 'rejected' })
})

test('accepts the wrong ninth-digit form, but never delivers it or shows it in the history', async () => {
  const [simulator, whapi] = connect()
  expect(await whapi.send('5531980000302@s.whatsapp.net', 'perdida')).toMatchObject({ outcome: 'accepted' })
  await whapi.send('553180000302@s.whatsapp.net', 'certa')
  expect(simulator.textsTo(PHONE)).toEqual(['certa'])
  expect(await whapi.history('5531980000302@s.whatsapp.net', 0)).toEqual({ outcome: 'found', value: [] })
})

test('knows no channel by a wrong token', async () => {
  expect(await connect('wrong')[1].send('553180000302', 'Oi')).toMatchObject({ outcome: 'channel_down' })
})
