import { Buffer } from 'node:buffer'
import { describe, expect, test } from 'vitest'
import { decodeText } from '../../src/domain/lists/decode.ts'
import { ANA, BIA, type Cells, csv, file, read, workbook } from './lists.ts'

const TEXT = 'Nome,Celular\nConceição D’Ávila,11900000001\nJoão,21900000002\n'
const LIST = {
  contacts: [
    { ...ANA, name: 'Conceição D’Ávila' },
    { ...BIA, name: 'João' },
  ],
  skipped: [],
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const windows1252 = (text: string) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1')

describe.each(['list.csv', 'LIST.TXT'])('%s', (name) => {
  test.each<[string, string | Buffer]>([
    ['UTF-8 with a mark', `\uFEFF${TEXT}`],
    ['UTF-16 LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16 BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16 LE', utf16(TEXT)],
    ['UTF-16 BE', utf16(TEXT).swap16()],
    ['Windows-1252', windows1252(TEXT)],
    ['two encodings in one line', Buffer.concat([windows1252(TEXT.slice(0, 23)), Buffer.from(TEXT.slice(23))])],
    ['decomposed accents', TEXT.normalize('NFD')],
    ['semicolons', TEXT.replaceAll(',', ';')],
    ['tabs', TEXT.replaceAll(',', '\t')],
    ['padded pipes', TEXT.replaceAll(',', ' | ')],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['mixed line ends', TEXT.replace('\n', '\r\n').trimEnd()],
    ['a title and empty rows', `Telefones de clientes,\n,\n\n${TEXT.replaceAll('\n', '\n,\n')}`],
    ['a header in capitals', TEXT.replace('Nome,Celular', 'NOME,CELULAR')],
    ['no header', TEXT.replace('Nome,Celular\n', '')],
    ['quoted fields', TEXT.replace(/[^,\n]+/g, '"$&"')],
    ['numbers as formulas', TEXT.replace(/\d+/g, '="$&"')],
    ['numbers as decimals', TEXT.replace(/\d+/g, '$&.0')],
    ['full-width digits', TEXT.replaceAll('0', '０')],
  ])('saved with %s', async (_, contents) => {
    expect(await read(file(name, contents))).toEqual(LIST)
  })
})

test('a Windows-1252 capital before an apostrophe is not taken for UTF-8', () => {
  expect(decodeText(windows1252('JOSÉ’s Conceição'))).toBe('JOSÉ’s Conceição')
})

test("Excel's sep= line is no row, and does not renumber the others", async () => {
  expect(await read(csv('sep=;', 'Ana;11900000001', 'Bia;123'))).toMatchObject({
    contacts: [ANA],
    skipped: [{ row: 3 }],
  })
})

test('quotes may hold separators and lines, and an unclosed one swallows no row', async () => {
  const list = await read(
    csv('Nome,Fone', '"Silva, ""Ana""\nMaria",11900000001', '"Bia,21900000002', 'Cai,31900000003'),
  )
  expect(list.contacts.map(({ name }) => name)).toEqual(['Silva, "Ana" Maria', '"Bia', 'Cai'])
})

describe.each([
  ['an .xlsx with shared strings', (sheets: Record<string, Cells>) => workbook(sheets)],
  ['an .xlsx with strings in its cells', (sheets: Record<string, Cells>) => workbook(sheets, 'xlsx', false)],
  ['an .xls', (sheets: Record<string, Cells>) => workbook(sheets, 'biff8')],
  ['XML named .xls', (sheets: Record<string, Cells>) => workbook(sheets, 'xlml')],
])('%s', (_, save) => {
  const header = ['Nome', 'Celular']

  test('has numeric cells, a title and empty columns on a later sheet', async () => {
    const Clientes = [
      ['Março'],
      [],
      [null, ...header],
      [null, 'Ana', 5511900000001],
      [],
      [null, 'B & <B>', 21900000002],
    ]
    expect(await read(save({ Vazia: [], Capa: [['Lista de telefones'], ['Uso interno']], Clientes }))).toEqual({
      contacts: [ANA, { ...BIA, name: 'B & <B>' }],
      skipped: [],
    })
  })

  test('joins its sheets, and names a later one when it skips a row', async () => {
    const list = await read(
      save({ SP: [header, ['Ana', 11900000001]], RJ: [header, ['Bia', 21900000002], ['Cai', 1]] }),
    )
    expect(list).toEqual({
      contacts: [ANA, BIA],
      skipped: [{ row: 3, value: '1', reason: 'Invalid phone number (sheet "RJ")' }],
    })
  })

  test("lists a cover sheet's phone as skipped", async () => {
    const list = await read(
      save({ Capa: [['Uso interno'], ['Dúvidas: (11) 3222-1234']], A: [header, ['Ana', 11900000001]] }),
    )
    expect(list).toMatchObject({ contacts: [ANA], skipped: [{ row: 2, value: '+551132221234' }] })
  })

  test('skips a number that was ruined before it was saved', async () => {
    expect(await read(save({ A: [header, ['Ana', 11900000001], ['Bia', 5.51199e12]] }))).toEqual({
      contacts: [ANA],
      skipped: [{ row: 3, value: '5.51199E+12', reason: expect.stringContaining('Excel') }],
    })
  })
})

test.each([
  ['CSV named .xls', file('list.xls', 'Ana;11900000001')],
  ['HTML named .xls', file('list.xls', '<table><tr><td>Ana</td><td>11900000001</td></tr></table>')],
  ['a workbook named .csv', file('list.csv', workbook({ A: [['Ana', 11900000001]] }).bytes)],
])('%s is read by its contents', async (_, source) => {
  expect(await read(source)).toEqual({ contacts: [ANA], skipped: [] })
})
