import { expect } from 'vitest'
import { newBuyer, saveBuyer } from '../../src/database/buyers.ts'
import { DAY } from '../../src/domain/time/duration.ts'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { scenario } from '../support/world.ts'

const SETTINGS = 'rate_per_minute: off\nquiet_hours: off\nretention: 30d\n'
const phoneOf = (place: number) => `+551198765${4300 + place}`

/** Each buyer is newer than the one before. */
async function know(world, names: string[]) {
  for (const [place, name] of names.entries()) {
    const buyer = (await world.store.hasher())(phoneOf(place))
    await world.store.write((tx) =>
      saveBuyer(tx, { ...newBuyer(buyer, world.now + place), phone: phoneOf(place), name }),
    )
  }
}

const search = async (world, q: string, more = '') =>
  (await world.api('GET', `/contacts?q=${encodeURIComponent(q)}${more}`)).body
const found = async (world, q: string, field = 'name') => (await search(world, q)).contacts.map((one) => one[field])
const pay = (world, place: number, number: string) =>
  world.event(
    'order.paid',
    sampleOrder({ phone: phoneOf(place), number, name: 'Maria Modelo', history: [['paid', world.now]] }),
  )

scenario('a name is found by the start of any of its words, in any case and with or without accents', async (world) => {
  const loose = 'João Araújo'.normalize('NFD')
  const [marcia, angela, mariana, davila, ivan] = [
    'MÁRCIA DA CONCEIÇÃO',
    'Ângela Ana-Clara',
    'Mariana Santana',
    "José D'Ávila",
    'Иван Šimon',
  ]
  await know(world.start(SETTINGS), [marcia, angela, mariana, davila, ivan, loose])
  const cases = {
    mar: [mariana, marcia],
    'conceicao marcia': [marcia],
    ' Márcia  da  conceição ': [marcia],
    ['MÁRCIA'.normalize('NFD')]: [marcia],
    ANGELA: [angela],
    ana: [angela],
    clara: [angela],
    avila: [davila],
    "d'avila": [davila],
    joao: [loose],
    araújo: [loose],
    иван: [ivan],
    šimon: [ivan],
    'mariana conceição': [],
    ['a'.repeat(100)]: [],
  }
  for (const [q, names] of Object.entries(cases)) expect(await found(world, q), q).toEqual(names)
  for (const q of ['%', '_', '*', '[a-z]x', "' or 1=1 --", '\\', '.*', '\u0301'])
    expect(await found(world, q), q).toEqual([])
})

scenario('names that nearly match do not crowd out the one that does', async (world) => {
  await know(world.start(SETTINGS), ['Marianela Lima', ...Array(30).fill('Márcio Sá'.normalize('NFD'))])
  expect(await search(world, 'marianela', '&limit=1')).toMatchObject({ contacts: [{ phone: phoneOf(0) }], more: false })
  expect(await search(world, 'marcio', '&limit=1')).toMatchObject({ contacts: [{ phone: phoneOf(30) }], more: true })
})

scenario("a phone's or an order's last digits find the buyer, and so do the whole numbers", async (world) => {
  await pay(world.start(SETTINGS), 1, '1700000000004302')
  await world.pass(1000)
  await pay(world, 2, '12')
  const cases = {
    '4301': [1],
    '8765-4301': [1],
    '(11) 8765-4301': [1],
    '4302': [2, 1],
    '#4302': [1],
    '1700000000004302': [1],
    '12': [2],
    '8765': [],
  }
  for (const [q, places] of Object.entries(cases))
    expect(await found(world, q, 'phone'), q).toEqual(places.map(phoneOf))
})

scenario('an erased buyer, or one past retention, is found by nothing', async (world) => {
  await pay(world.start(SETTINGS), 1, '777001')
  await pay(world, 2, '777002')
  await world.pass()
  const trail = async (place: number) =>
    Promise.all([`430${place}`, `700${place}`, `77700${place}`, phoneOf(place)].map((q) => found(world, q, 'phone')))
  expect((await trail(1)).flat()).toHaveLength(4)

  await world.api('DELETE', `/contacts/${phoneOf(1)}`)
  expect((await trail(1)).flat()).toEqual([])
  expect(await found(world, 'maria', 'phone')).toEqual([phoneOf(2)])

  await world.pass(32 * DAY)
  expect([...(await trail(2)).flat(), ...(await found(world, 'maria'))]).toEqual([])
})

scenario('a search that is empty or too long is refused with the cause', async (world) => {
  world.start(SETTINGS)
  for (const q of ['', '%20', '%00', 'a'.repeat(101)]) {
    const { status, text } = await world.admin('GET', `/api/stores/default/contacts?q=${q}`)
    expect([status, text]).toEqual([400, expect.stringContaining('q: expected a name')])
  }
})
