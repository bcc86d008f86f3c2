import { expect, test } from 'vitest'
import { readContactsOffThread } from '../../src/node/contact-reader.ts'
import { ANA, file, read, spelledOut, workbook } from './lists.ts'

test('a long list comes back from the thread whole and in order', async () => {
  const text = Array.from({ length: 25_000 }, (_, at) => (at % 2 ? `Ana ${11910000000 + at}` : `x${at}`)).join('\n')
  const list = await read({ text })
  expect([list.contacts.length, list.skipped.length]).toEqual([12_500, 12_500])
  expect(spelledOut(await readContactsOffThread({ text }, 'BR'))).toEqual(list)
})

test('lists sent together each get their own answer, also after a refusal', async () => {
  const answers = await Promise.all([
    readContactsOffThread(file('list.xlsx', 'PK\x03\x04'), 'BR'),
    readContactsOffThread(workbook({ A: [['Ana', 11900000001]] }, 'biff8'), 'BR'),
    readContactsOffThread({ text: 'Ann 555 123 4567' }, 'US'),
  ])
  expect(answers.map(spelledOut)).toEqual([
    { status: 400, error: expect.stringContaining('damaged') },
    { contacts: [ANA], skipped: [] },
    { contacts: [{ number: '+15551234567', name: 'Ann' }], skipped: [] },
  ])
})
