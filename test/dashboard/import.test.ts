import { expect, test } from 'vitest'
import { NODE_LIMITS } from '../../src/domain/lists/limits.ts'
import { packList, unpackList } from '../../src/web/dashboard/import/carried-list.ts'
import { seeded } from '../support/random.ts'
import { scenario } from '../support/world.ts'
import { fieldOf, loggedIn, PHONE, SETTINGS, STORE, type Visitor } from './visitor.ts'

const IMPORT = `${STORE}/import`

function confirm(visitor: Visitor, preview: string) {
  const fields = ['consent', 'source', 'contacts'].map((name) => [name, fieldOf(preview, name)])
  return visitor.submit(`${IMPORT}/confirm`, Object.fromEntries(fields))
}

const figuresOf = (page: string) => [...page.matchAll(/class="figure">([^<]*)/g)].map(([, figure]) => figure)

scenario('a preview stores nothing, and its confirmation needs nothing kept on the server', async (world) => {
  const visitor = await loggedIn(world.start())
  await world.reply('+5511900000002', 'PARAR')
  const numbers = 'Conceição: 11 90000-0001\n11900000002\n11900000001\nBeto 90000-0003'
  const preview = await visitor.submit(IMPORT, { numbers, consent: 'opted_in', source: 'Feira' })
  expect(preview.text).toMatch(/falta o DDD.*3 contatos para importar/s)
  expect((await world.contact(PHONE)).consent).toBe('unknown')

  world.start()
  expect(figuresOf((await confirm(visitor, preview.text)).text)).toEqual(['1', '1', '1'])
  const { body } = await world.api('GET', `/contacts/${PHONE}`)
  expect(body).toMatchObject({ name: 'Conceição', consent_changes: [{ consent: 'opted_in', source: 'Feira' }] })
})

scenario('a large file is imported whole, though the preview shows a sample', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  // Random names, which do not pack well.
  const random = seeded(1)
  const word = () => Array.from({ length: 15 }, () => String.fromCharCode(97 + random() * 26)).join('')
  const rows = Array.from({ length: 30_000 }, (_, row) => `${word()} ${word()} ${word()},119${10_000_000 + row}`)
  const file = new File([`name,phone\n${rows.join('\n')}`], 'list.csv')
  const { text } = await visitor.submit(IMPORT, { file, consent: 'opted_in' })
  expect(text).toContain('And 29,980 more')
  // More than any other form may send.
  expect(fieldOf(text, 'contacts').length).toBeGreaterThan(1024 * 1024)
  const imported = (await confirm(visitor, text)).text
  expect(figuresOf(imported)).toEqual(['30,000', '0', '0'])
  const steps = [...imported.matchAll(/<progress value="(\d+)" max="30000"/g)].map(([, done]) => Number(done))
  expect(steps.length).toBeGreaterThan(50)
  expect(steps).toEqual(steps.toSorted((a, b) => a - b))
})

scenario('a list that cannot be taken says why, in the locale', async (world) => {
  const visitor = await loggedIn(world.start())
  const refusals = [
    [{}, 400, 'A lista está vazia'],
    [{ file: new File(['x'], 'list.pdf') }, 400, 'tipo de arquivo não é aceito'],
    [{ file: new File(['PK\x03\x04'], 'list.xlsx') }, 400, 'Não foi possível ler o arquivo'],
    [{ file: new File([PHONE], 'list.txt'), numbers: PHONE }, 400, 'não os dois'],
    [{ file: new File([new Uint8Array(NODE_LIMITS.fileBytes + 1)], 'list.csv') }, 413, 'grande demais'],
  ] as const
  for (const [fields, status, cause] of refusals) {
    const answer = await visitor.submit(IMPORT, { consent: 'opted_in', ...fields })
    expect(answer).toMatchObject({ status, text: expect.stringContaining(cause) })
  }
  expect((await visitor.submit(`${IMPORT}/confirm`, { consent: 'opted_in', contacts: 'cut' })).status).toBe(400)
})

scenario('the preview names its columns and who refuses, and other columns can be chosen', async (world) => {
  const visitor = await loggedIn(world.start())
  const rows = [
    'Nome;Celular;Outro;Marketing',
    'Ana;11900000001;31900000003;Aceita',
    'Bia;21900000002;41900000004;Não aceita',
  ]
  const { text } = await visitor.submit(IMPORT, { file: new File([rows.join('\n')], 'a.csv'), consent: 'opted_in' })
  expect(text).toMatch(
    /Colunas lidas.*Celular.*Nome.*Marketing.*1 contato não aceita marketing.*1 contato para importar/s,
  )

  // Changing a column and pressing "import" shows the new preview first.
  const chosen = { consent: 'opted_in', phone_column: 'Outro' }
  const again = await visitor.submit(`${IMPORT}/confirm`, { ...chosen, contacts: fieldOf(text, 'contacts') })
  expect(again.text).toMatch(/Nada foi salvo.*90000-0003/s)
  const done = await visitor.submit(`${IMPORT}/confirm`, { ...chosen, contacts: fieldOf(again.text, 'contacts') })
  expect(figuresOf(done.text)).toEqual(['1', '0', '0', '1'])
  const consentOf = async (phone) => (await world.contact(phone)).consent
  expect(await Promise.all([PHONE, '31900000003', '41900000004'].map(consentOf))).toEqual([
    'unknown',
    'opted_in',
    'unknown',
  ])
})

test('a carried list is taken back only whole, well-formed and within the limits', async () => {
  const source = { text: `Ana ${PHONE}\nBia ${PHONE}`, columns: { name: 'B' } }
  const packed = await packList(source)
  expect(await unpackList(packed, NODE_LIMITS)).toEqual(source)
  expect(await unpackList(packed.slice(0, -8), NODE_LIMITS)).toBeNull()
  expect(await unpackList(packed.slice(8), NODE_LIMITS)).toBeNull()
  expect(await unpackList(packed, { ...NODE_LIMITS, fileBytes: 20 })).toBeNull()
})
