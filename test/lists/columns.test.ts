import { expect, test } from 'vitest'
import { ANA, BIA, csv, read } from './lists.ts'

// Passes a CPF's checks, and would pass for a mobile in São Paulo.
const CPF = '11987654374'

test.each([
  ...['phone', 'Number', 'MOBILE', 'cell', 'Tel.', 'telefone', 'Celular', 'WhatsApp', 'fone'].map((phone) => [
    `Cidade,${phone},Nome`,
    'Santos,11900000001,Ana',
  ]),
  ...['name', 'Contact', 'PERSON', 'nome', 'Cliente', 'contato'].map((name) => [
    `Cidade,Fone,${name}`,
    'Santos,11900000001,Ana',
  ]),
  ['Order number,Contact phone,Contact name', '11999990000,11900000001,Ana'],
  ['customerId,customerName,customerPhone', '7,Ana,11900000001'],
  ['Nome,CPF,Contato', `Ana,${CPF},11900000001`],
  ['Telefone,Nome', 'Ana,11900000001'],
  ['Nome,Aceita WhatsApp,Telefone', 'Ana,Sim,11900000001'],
  ['Nome da loja,Nome do cliente,Telefone da loja,Telefone do cliente', 'Loja,Ana,11900001111,11900000001'],
  ['Nome,Telefone,Celular', 'Ana,1132221234,11900000001'],
  ['Nome,Telefone,Celular (com código de área)', 'Ana,11900001111,11900000001'],
  ['Nome,DDD,Telefone', 'Ana,11,90000-0001'],
  ['Nome,DDD,Telefone', 'Ana,11,(11) 90000-0001'],
  ['Nome,DDI,DDD,Telefone', 'Ana,55,011,900000001'],
  ['Nome,DDD,Fixo,DDD,Celular', 'Ana,21,32221234,11,900000001'],
  ['Nome,Fixo,DDD,Celular,DDD', 'Ana,32221234,21,900000001,11'],
  ['Nome,Celular', 'Ana,11900000001 (recado)'],
  ['Nome,Celular', 'Ana,5.511900000001E+12'],
])('%s over %s', async (...lines) => {
  expect(await read(csv(...lines))).toEqual({ contacts: [ANA], skipped: [] })
})

test('with no header the contents decide, and the first row is data', async () => {
  const list = await read(csv(`SP,${CPF},Ana,11900000001`, 'SP,52998224725,Bia,21900000002'))
  expect(list).toEqual({ contacts: [ANA, BIA], skipped: [] })
})

test('a contact with a heading word in it is not taken for the header', async () => {
  const list = await read(csv('Ana 11900000001', 'Cai telefone desconhecido', 'Bia 21900000002'))
  expect(list).toMatchObject({ contacts: [ANA, BIA], skipped: [{ row: 2 }] })
})

test('each row gives its mobile, or else its landline, but a mistyped mobile is reported', async () => {
  const rows = [
    'Ana,1132221234,11900000001',
    'Bia,21900000002,',
    'Cai,(00) 00000-0000,1132221234',
    'Edu,119000,1132221234',
  ]
  expect(await read(csv('Nome,Celular,Telefone', ...rows))).toMatchObject({
    contacts: [ANA, BIA, { number: '+551132221234', name: 'Cai' }],
    skipped: [{ row: 5, value: '119000' }],
  })
})

test('an unquoted comma in a name does not turn the CPF into a phone', async () => {
  const list = await read(csv('Nome,CPF,Celular', `Silva, Ana,${CPF},11900000001`, `Bia,${CPF},21900000002`))
  expect(list.contacts).toEqual([{ ...ANA, name: 'Silva, Ana' }, BIA])
})

test('names that begin far down the list are still read', async () => {
  const { contacts } = await read(csv('Nome,Celular', ...Array(600).fill(',21900000002'), 'Ana,11900000001'))
  expect(contacts.at(-1)).toEqual(ANA)
})

test.each([
  ['Nome;Celular', 'Ana;5,51199E+12', '5,51199E+12', /Excel/],
  ['Nome,Celular', 'Ana,5,51199E+12', '5,51199E+12', /Excel/],
  ['Nome,DDD,Celular', 'Ana,11,9E+08', '9E+08', /Excel/],
  ['Nome,Celular', 'Ana,90000-0001', '90000-0001', /area code/],
  ['Nome,Celular', 'Ana,11900000001 / 21900000002', '11900000001 / 21900000002', /Two phone numbers/],
  ['CPF', CPF, CPF, /No phone/],
  ['Nome,CPF', `Ana,${CPF}`, `Ana | ${CPF}`, /No phone/],
  ['Nome,CPF,Celular', `Ana,${CPF},`, `Ana | ${CPF}`, /No phone/],
])('%s over %s is skipped, never guessed', async (header, row, value, reason) => {
  expect(await read(csv(header, row))).toEqual({
    contacts: [],
    skipped: [{ row: 2, value, reason: expect.stringMatching(reason) }],
  })
})

test('a phone above the header is listed as skipped', async () => {
  expect(await read(csv('Loja,(11) 3222-1234', 'Nome,Celular', 'Ana,11900000001'))).toEqual({
    contacts: [ANA],
    skipped: [{ row: 1, value: 'Loja | (11) 3222-1234', reason: 'Above the header row' }],
  })
})
