import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { csv, file, read, txt, workbook } from './lists.ts'

const load = (name: string) => readFileSync(new URL(`../cases/contacts/${name}`, import.meta.url))
const expected = JSON.parse(String(load('expected.json')))
const cases = Object.entries(expected)

test.each(cases.filter(([, { contacts }]) => contacts))(
  '%s gives its contacts',
  async (name, { contacts, skipped }) => {
    const list = await read(file(name, load(name)))
    expect(list.contacts).toEqual(contacts)
    expect(list.skipped).toHaveLength(skipped)
  },
)

test.each(cases.filter(([, { refuses }]) => refuses))('%s says who refuses', async (name, { opted_in, refuses }) => {
  const { contacts } = await read(file(name, load(name)))
  expect(contacts.filter((each) => !each.refuses_marketing).map(({ number }) => number)).toEqual(opted_in)
  expect(contacts.filter((each) => each.refuses_marketing).map(({ number }) => number)).toEqual(refuses)
})

test('no row vanishes: each is a contact, in order, or is skipped under its own number', async () => {
  const name = fc.constantFrom('Ana', 'João Fictício', 'Cliente', 'Contato', 'Ana Cell', 'sem telefone')
  const valid = fc.stringMatching(/^119[1-9]{8}$/).map((phone) => ({ phone, number: `+55${phone}` }))
  const invalid = fc.constantFrom('', '123', 'n/a', '99999-8888', '5.5E+12').map((phone) => ({ phone, number: '' }))
  const rows = fc.array(fc.tuple(name, fc.oneof(valid, invalid)), { minLength: 1, maxLength: 12 })

  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom(',', ';', '\t', '|'), async (body, separator) => {
      const cells = [['Nome', 'Celular'], ...body.map(([name, { phone }]) => [name, phone])]
      const lines = cells.map((row) => row.join(separator))
      for (const source of [csv(...lines), txt(...lines), workbook({ Clientes: cells })]) {
        const { contacts, skipped } = await read(source)
        expect(contacts).toEqual(body.flatMap(([name, { number }]) => (number ? { name, number } : [])))
        expect(skipped.map(({ row }) => row)).toEqual(body.flatMap(([, { number }], at) => (number ? [] : at + 2)))
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})
