import { expect } from 'vitest'
import { atDesk, SECRETS } from './desk.ts'

const LIST = 'Nome;Celular\nJoão;(11) 90000-0001\nAna;123\n;21 90000-0002\n'
const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) })

atDesk('contacts prints CSV, and the skipped rows apart from it, with nothing set', async (desk) => {
  desk.write('lista.csv', Buffer.from(LIST, 'latin1'))
  expect(await desk.run(['contacts', 'lista.csv'], {})).toEqual({
    code: 0,
    stdout: 'number,name\r\n+5511900000001,João\r\n+5521900000002,Contact 2\r\n',
    stderr: expect.stringMatching(/^row 3 skipped: "123".*\ncontacts: 2, rows skipped: 1\n$/),
  })
})

atDesk('contacts imports a long list with progress, and undoes no opt-out', async (desk) => {
  const { url, api } = await desk.serve()
  const rows = Array.from({ length: 5200 }, (_, place) => `Maria,119${String(place).padStart(8, '0')}`)
  desk.write('refused.csv', LIST)
  desk.write('agreed.csv', ['name,phone', ...rows].join('\n'))
  await desk.run(['contacts', 'refused.csv', '--as', 'opted_out', '--url', url])

  expect(await desk.run(['contacts', 'agreed.csv', '--as', 'opted_in', '--url', url])).toEqual({
    code: 0,
    stdout: '5199 imported as opted_in, 0 unchanged, 1 kept opted out\n',
    stderr: expect.stringContaining('5000 of 5200 stored\n5200 of 5200 stored'),
  })
  expect(await api('/default/contacts/11900000001')).toMatchObject({ consent: 'opted_out' })
  expect(JSON.stringify(await api('/default/contacts/11900005199'))).toContain('import of agreed.csv')
})

atDesk("contacts reads numbers under its store's country, and imports with the store's own token", async (desk) => {
  desk.write(
    'relay.yaml',
    'stores: {pt: {country: PT, yampi_webhook_secret: s, whapi_token: t, admin_token: only-for-this-store}}',
  )
  desk.write('lista.txt', 'Inês, 912 345 678')
  const { url, api } = await desk.serve()
  await desk.run(['contacts', 'lista.txt', '--as', 'opted_in', '--store', 'pt', '--url', url], {})
  expect(await api('/pt/contacts/+351912345678')).toMatchObject({ consent: 'opted_in' })
  expect(await api('/default/contacts/+351912345678')).toMatchObject({ consent: 'unknown' })
})

atDesk('contacts opts in nobody who refuses, not even by way of its own output', async (desk) => {
  const { url, api } = await desk.serve()
  desk.write(
    'lista.csv',
    'Nome;Celular;Outro;Marketing\nAna;11900000001;31900000003;sim\nBia;21900000002;41900000004;não',
  )
  const printed = await desk.run(['contacts', 'lista.csv', '--phone-column', 'Outro'])
  expect(printed.stderr).toMatch(/phone columns: \["Outro"\].*refusing marketing: 1/s)
  desk.write('clean.csv', printed.stdout)
  expect((await desk.run(['contacts', 'clean.csv', '--as', 'opted_in', '--url', url])).stdout).toBe(
    '1 imported as opted_in, 0 unchanged, 0 kept opted out, 1 left out for refusing marketing\n',
  )
  expect(await api('/default/contacts/41900000004')).toMatchObject({ consent: 'unknown' })
})

const MISTAKES = [
  [['lista.csv', '--country', 'Brasil'], 'a two-letter code', SECRETS],
  [['lista.csv', '--as', 'opted_in'], 'An import needs ADMIN_TOKEN', {}],
  [['wrong.csv', '--as', 'opted_out'], 'Nothing was imported', SECRETS],
  [['.'], 'it is a folder', SECRETS],
]
for (const [args, words, env] of MISTAKES) {
  atDesk(`contacts ${args.join(' ')} says: ${words}`, async (desk) => {
    desk.write('lista.csv', LIST)
    desk.write('wrong.csv', 'phone\n123')
    expect(await desk.run(['contacts', ...args], env)).toMatchObject(refusal(words))
  })
}
