import { Buffer } from 'node:buffer'
import { utils, write } from '@e965/xlsx'
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from 'fflate'
import { describe, expect, test } from 'vitest'
import { NODE_LIMITS } from '../../src/domain/lists/limits.ts'
import { readContacts } from '../../src/domain/lists/read.ts'
import { ANA, BIA, csv, file, read, readWithin, txt, workbook } from './lists.ts'

const [A, B, OTHER] = ['11900000001', '21900000002', '41900000099']
const ANA_MODELO = { ...ANA, name: 'Ana Modelo' }

test.each([
  [
    'Name,Billing Name,Billing Phone,Shipping Name,Shipping Phone,Lineitem name,Vendor,Phone',
    `#1001,Ana Modelo,${A},Cai,${OTHER},Café,Loja,`,
  ],
  [
    'Número do Pedido;Nome para a entrega;Telefone para a entrega;Nome do comprador;Telefone',
    `1;Cai;${OTHER};Ana Modelo;${A}`,
  ],
  [
    'user_login,shipping_first_name,shipping_last_name,billing_first_name,billing_last_name,billing_phone',
    `ana1,Cai,Outro,Ana,Modelo,${A}`,
  ],
  ['first_name,last_name,billing_first_name,billing_last_name,billing_company,billing_phone', `,,Ana,Modelo,Loja,${A}`],
  ['First Name (Billing),Last Name (Billing),Phone (Billing),Item Name', `Ana,Modelo,${A},Café`],
  [
    'First Name,Middle Name,Last Name,Phonetic First Name,Name Prefix,Organization Name,Phone 1 - Label,Phone 1 - Value',
    `Ana,,Modelo,,Dra.,Loja,Mobile,${A} ::: ${OTHER}`,
  ],
  [
    "First Name,Last Name,Assistant's Phone,Business Fax,Home Phone,Mobile Phone",
    `Ana,Modelo,${OTHER},,1132221234,${A}`,
  ],
  ['Sobrenome;Nome;Celular', `Modelo;Ana;${A}`],
  ['Nome;Sobrenome;Celular', `Ana Modelo;Modelo;${A}`],
  ['Nome e sobrenome;Nome da mãe;Última compra;Celular', `Ana Modelo;Maria;ontem;${A}`],
  ['Atendente;WhatsApp do atendente;Nome;Telefone', `Cai;${OTHER};Ana Modelo;${A}`],
  ['Vendedor;Celular;Cliente;Celular', `Cai;${OTHER};Ana Modelo;${A}`],
  ['Vendedor;Celular do vendedor;Cliente;Contato', `Cai;${OTHER};Ana Modelo;${A}`],
  ['Nome do produto;Nome do entregador;Comprador;Tel. (somente números)', `Café;Cai;Ana Modelo;${A}`],
  ['Nome;Telefone de recado;Telefone sem DDD;DDD', `Ana Modelo;${OTHER};900000001;11`],
  ['Nome;Telefone', `Ana Modelo;(11) 3222-1234 / ${A}`],
  ['Nome;Telefone', `Ana Modelo;"${A}\n(11) 3222-1234"`],
  ['Nome;Telefone', `Ana Modelo;${A} ou +55${A}`],
  ['Nome;Link', `Ana Modelo;https://api.whatsapp.com/send?phone=55${A}`],
  ['"Nome,Celular,CPF"', `"Ana Modelo,${A},${OTHER}"`],
])('%s', async (...lines) => {
  expect(await read(csv(...lines))).toEqual({ contacts: [ANA_MODELO], skipped: [] })
})

test("a seller's phone never stands in for a buyer's that is missing", async () => {
  const list = await read(csv('Cliente;Celular;Celular do vendedor', `Ana;;${OTHER}`))
  expect(list).toMatchObject({ contacts: [], skipped: [{ row: 2, reason: 'No phone number' }] })
})

test.each([
  ['Nome 1;Celular 1;Nome 2;Celular 2', `Ana;${A};Bia;${B}`],
  ['Telefone;Nome;Cidade;Telefone;Nome;Cidade', `${A};Ana;Santos;${B};Bia;Rio`],
  ['Nome;Telefone;;Cliente;WhatsApp', `Ana;${A};;Bia;${B}`],
  [`Ana;${A};;Bia;${B}`],
])('lists side by side under %s are both read', async (...lines) => {
  expect(await read(csv(...lines))).toEqual({ contacts: [ANA, BIA], skipped: [] })
})

test('a list without names does not borrow those of the list beside it', async () => {
  const { contacts } = await read(csv('Telefone;;Nome;Telefone;Nota', `${A};;Bia;${B};`, `${A};;;;x`))
  expect(contacts.map(({ name }) => name)).toEqual(['Contact 1', 'Bia', 'Contact 3'])
})

test("a terminal's colour codes are no part of a name", async () => {
  expect((await read(csv('Nome;Celular', `\x1b[32mAna\x1b[0m;${A}`))).contacts).toEqual([ANA])
})

test('a grid of phones loses none', async () => {
  expect((await read(csv(`${A},${B}`, `${OTHER},31900000003`))).contacts).toHaveLength(4)
})

test.each([
  `Ana (0xx11) 90000-0001`,
  `Ana: wa.me/${A}`,
  `Nome: Ana Tel: ${A}`,
  `Ana - WhatsApp: ${A} ✅`,
  `Ana ${A} CPF 41900000199`,
  `Ana 55${A}@s.whatsapp.net`,
])('the entry %j is read', async (text) => {
  expect(await read({ text })).toEqual({ contacts: [ANA], skipped: [] })
})

describe('consent', () => {
  const refusers = async (source) =>
    (await read(source)).contacts.filter((each) => each.refuses_marketing).map(({ name }) => name)

  test.each([
    ['Aceita marketing?', 'Sim', 'Não'],
    ['accepts_marketing', 'TRUE', 'FALSE'],
    ['Opt-in WhatsApp', '1', '0'],
    ['Aceita WhatsApp', 'S', 'N'],
    ['Autoriza contato', '✅', '❌'],
    ['Consentimento LGPD', 'Não informado', 'Revogado'],
    ['Deseja receber promoções', '', 'nao'],
    ['Newsletter', 'Inscrito', 'Não inscrito'],
    ['SMS Marketing Status', 'subscribed', 'not_subscribed'],
    ['Opt-out', 'não', 'sim'],
    ['Não enviar mensagens', '', 'x'],
    ['Não aceita marketing', 'FALSO', 'VERDADEIRO'],
    ['Descadastrado em', '-', '18/11/2025'],
    ['Do not contact', '0', '1'],
    ['Status', 'Recusado', 'Descadastrado'],
    ['Observações', 'Não tem troco', 'pediu para sair da lista'],
    ['Accepts Email Marketing;Accepts SMS Marketing', 'no;yes', 'yes;no'],
    ['Newsletter;Marketing', 'NÃO;Aceita', 'NÃO;'],
    ['Aceita WhatsApp;Descadastrado', 'sim;não', 'sim;sim'],
    ['Aceita troca;Cadastrado;Tem WhatsApp;Marketing', 'não;não;não;', 'sim;sim;sim;não'],
  ])('under %j, %j does not refuse and %j does', async (heading, accepts, refuses) => {
    const lines = [`Nome;Celular;${heading}`, `Ana;${A};${accepts}`, `Bia;${B};${refuses}`]
    const sheet = workbook({ A: lines.map((line) => line.split(';')) })
    for (const source of [csv(...lines), sheet, { text: lines.join('\n').replaceAll(';', '\t') }])
      expect(await refusers(source)).toEqual(['Bia'])
  })

  test('a phone that refuses on one row refuses on all', async () => {
    expect(await refusers(csv('Nome;Celular;Marketing', `Ana;${A};sim`, `Bia;${B};sim`, `Ana M;${A};não`))).toEqual([
      'Ana',
      'Ana M',
    ])
  })

  test('a refusal in so many words needs no header', async () => {
    for (const save of [csv, txt])
      expect(await refusers(save(`Ana;${A};Aceita`, `Bia;${B};Não aceita`))).toEqual(['Bia'])
  })

  test('a row with another separator still refuses', async () => {
    expect(await refusers(csv('Nome;Celular;Marketing', `Ana;${A};sim`, `Ana;${A};sim`, `Bia,${B},não`))).toEqual([
      'Bia',
    ])
  })
})

describe('chosen columns', () => {
  const source = csv('Nome;Celular;Filha;Outro;Pode', `Ana;${A};Bia;${B};não`)

  test('the reader names its own', async () => {
    const { columns } = await readContacts(source, 'BR', NODE_LIMITS)
    expect(columns).toMatchObject({ phone: ['Celular'], name: ['Nome'], consent: ['Pode'] })
  })

  test('go by heading or letter, and can be none', async () => {
    const list = await read({ ...source, columns: { phone: 'outro', name: 'C', consent: 'none' } })
    expect(list.contacts).toEqual([BIA])
  })

  test('one that does not exist is refused', async () => {
    const answer = await readWithin({}, { ...source, columns: { phone: 'Fone' } })
    expect(answer).toEqual({ status: 400, error: expect.stringContaining('no column "Fone"') })
  })
})

describe('a workbook', () => {
  const rows = [
    ['Nome', 'Celular'],
    ['Ana', A],
    ['Bia', B],
  ]

  test.each(['xlsx', 'xlml'])('as %s lists its hidden rows as skipped', async (bookType) => {
    const sheet = { ...utils.aoa_to_sheet(rows), '!rows': [{}, {}, { hidden: true }] }
    const bytes = write(utils.book_new(sheet), { type: 'buffer', bookType })
    expect(await read(file('list.xls', bytes))).toEqual({
      contacts: [ANA],
      skipped: [{ row: 3, value: `Bia | ${B}`, reason: expect.stringContaining('Hidden') }],
    })
  })

  /** Written as a stream, with each size after its file, as Google Sheets does. */
  function rewritten(change) {
    const chunks = []
    const zip = new Zip((_, chunk) => chunks.push(chunk))
    for (const [path, bytes] of Object.entries(unzipSync(workbook({ A: rows }).bytes)).reverse()) {
      const entry = new ZipDeflate(path)
      zip.add(entry)
      entry.push(change(strFromU8(bytes), path), true)
    }
    zip.end()
    return file('list.xlsx', Buffer.concat(chunks))
  }

  test.each([
    ['streamed', (xml) => strToU8(xml)],
    ['in UTF-16 BE', (xml) => Buffer.from(`\uFEFF${xml}`, 'utf16le').swap16()],
    ['with prefixes', (xml) => strToU8(xml.replace(/<(\/?)(?=\w+[ />])/g, '<$1x:'))],
    ['indented, with comments', (xml) => strToU8(xml.replace(/<(row|c) /g, '\n <!-- <row> --><$1 '))],
    ['without positions', (xml) => strToU8(xml.replace(/ r="\w+"/g, ''))],
    ['with a control character', (xml) => strToU8(xml.replace('>Ana<', '>Ana\x0b<'))],
  ])('%s is read', async (_, change) => {
    expect(await read(rewritten(change))).toEqual({ contacts: [ANA, BIA], skipped: [] })
  })

  test('with a sheet cut short is refused, not read in part', async () => {
    const source = rewritten((xml) => strToU8(xml.replace(/<row r="3".*/s, '')))
    expect(await readWithin({}, source)).toEqual({ status: 400, error: expect.stringContaining('damaged') })
  })
})

test("a .vcf gives each card's mobile, from any phone's export", async () => {
  const cards = [
    [
      'VERSION:2.1',
      'FN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=4A=6F=C3=',
      '=A3=6F',
      'TEL;HOME:1132221234',
      `TEL;CELL:0${A}`,
    ],
    [
      'VERSION:3.0',
      'N:Modelo;Bia;;;',
      'PHOTO;ENCODING=b:QUJD',
      ' TEL:11900000009',
      `item1.TEL;waid=55${B}:+55 21 0000-0002`,
    ],
    ['VERSION:4.0', 'FN:Silva\\, C', ' ai', `TEL;VALUE=uri;TYPE="voice,cell":tel:+55${OTHER};ext=1`],
    ['FN:Edu', 'EMAIL:edu@example.com'],
  ]
  const text = cards.flatMap((lines) => ['BEGIN:VCARD', ...lines, 'END:VCARD']).join('\r\n')
  expect(await read(file('contatos.vcf', text))).toEqual({
    contacts: [
      { ...ANA, name: 'João' },
      { ...BIA, name: 'Bia Modelo' },
      { number: `+55${OTHER}`, name: 'Silva, Cai' },
    ],
    skipped: [{ row: 21, value: 'Edu', reason: 'No phone number' }],
  })
})
