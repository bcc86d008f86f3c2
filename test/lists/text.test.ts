import { describe, expect, test } from 'vitest'
import { ANA, BIA, read, txt } from './lists.ts'

describe('pasted text', () => {
  test.each([
    ['Ana: (11) 90000-0001', 'Ana'],
    ['Ana-11900000001', 'Ana'],
    ['11 90000-0001 – Ana', 'Ana'],
    ['+55 11 90000 0001 | Ana', 'Ana'],
    ['Ana 11 90000-0001', 'Ana'],
    ['11900000001 (Ana)', 'Ana'],
    ['1. Ana 11900000001', 'Ana'],
    ['ana@example.com\tAna\t11900000001', 'Ana'],
    ['Ana https://wa.me/5511900000001', 'Ana'],
    ['Ana \u202a+55 11 90000\u20110001\u202c', 'Ana'],
    ["Ana-Maria D'Ávila: 11900000001", "Ana-Maria D'Ávila"],
    ['Loja 24 11900000001', 'Loja 24'],
    ['12 - 11900000001', '12'],
    ['21900000002: 11900000001', '21900000002'],
    ['21900000002 11900000001', '21900000002'],
    ['11 - 90000-0001', 'Contact 1'],
    ['11) 90000-0001', 'Contact 1'],
    ['3) 11900000001', 'Contact 1'],
    ['１１９０００００００１', 'Contact 1'],
  ])('%j is the number of %j', async (text, name) => {
    expect(await read({ text })).toEqual({ contacts: [{ number: ANA.number, name }], skipped: [] })
  })

  test('splits on lines, commas and semicolons, keeps duplicates and numbers the nameless by their place', async () => {
    expect(await read({ text: 'Ana: 11900000001, 123;21900000002\r\n\r\n11900000001;\nBia' })).toEqual({
      contacts: [ANA, { number: BIA.number, name: 'Contact 2' }, { number: ANA.number, name: 'Contact 3' }],
      skipped: [
        { row: 1, value: '123', reason: 'Invalid phone number' },
        { row: 4, value: 'Bia', reason: 'No phone number' },
      ],
    })
  })

  test.each([
    ['Ana 11 90000-00011', /^Invalid phone number$/],
    ['Ana 90000-0001', /area code/],
    ['Ana: 5,51199E+12', /Excel/],
    ['119.876.543-74', /^Invalid phone number$/],
    ['Exported: 2024-03-01', /^Invalid phone number$/],
  ])('%j is skipped whole, with its cause', async (text, reason) => {
    expect(await read({ text })).toEqual({
      contacts: [],
      skipped: [{ row: 1, value: text, reason: expect.stringMatching(reason) }],
    })
  })

  test('follows the country given', async () => {
    const text = 'Ann (555) 123-4567'
    expect((await read({ text }, 'US')).contacts).toEqual([{ number: '+15551234567', name: 'Ann' }])
    expect((await read({ text }, 'none')).contacts).toEqual([{ number: '+5551234567', name: 'Ann' }])
  })
})

describe('a .txt', () => {
  test.each([
    ['Ana,11900000001', 'Bia;21900000002'],
    ['11900000001\tAna', '21900000002|Bia'],
    ['Ana: 11900000001', '21900000002 - Bia'],
    ['Nome;Telefone', 'Ana;11900000001', 'Bia;21900000002'],
    ['Ana,11,900000001', 'Bia,21,900000002'],
    ['Ana: 11900000001, Bia: 21900000002'],
  ])('that opens with %j', async (...lines) => {
    expect(await read(txt(...lines))).toEqual({ contacts: [ANA, BIA], skipped: [] })
  })

  test('loses no number of a list pasted on one line', async () => {
    const { contacts } = await read(txt('11900000001, 21900000002, 31900000003'))
    expect(contacts.map(({ number }) => number)).toEqual([ANA.number, BIA.number, '+5531900000003'])
  })
})
