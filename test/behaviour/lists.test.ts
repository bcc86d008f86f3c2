import { expect } from 'vitest'
import { MB } from '../../src/domain/lists/limits.ts'
import { ADMIN_TOKEN, scenario } from '../support/world.ts'

const IMPORT = '/api/stores/default/contacts/import'
const LIST = 'Nome;Celular;Marketing\nAna;11900000001;Aceita\nBia;21900000002;Não aceita'

function form(fields) {
  const body = new FormData()
  for (const [name, value] of Object.entries({ file: new File([LIST], 'list.csv'), ...fields })) body.set(name, value)
  return body
}

scenario('an import opts in nobody who refuses, and counts them', async (world) => {
  const consentOf = async (phone) => (await world.contact(phone)).consent
  const { body } = await world.start().admin('POST', IMPORT, form({ consent: 'opted_in' }))
  expect(body).toEqual({ imported: 1, unchanged: 0, kept_opted_out: 0, refused_marketing: 1, skipped: [] })
  expect([await consentOf('11900000001'), await consentOf('21900000002')]).toEqual(['opted_in', 'unknown'])

  expect((await world.admin('POST', IMPORT, form({ consent: 'opted_out' }))).body).toMatchObject({ imported: 2 })
  expect(await consentOf('21900000002')).toBe('opted_out')
})

scenario('an upload names its columns and who refuses, and takes other columns', async (world) => {
  expect((await world.start().admin('POST', '/upload', form({}))).body).toMatchObject({
    columns: { phone: ['Celular'], name: ['Nome'], consent: ['Marketing'] },
    refused_marketing: 1,
    contacts: [{ name: 'Ana' }, { name: 'Bia', refuses_marketing: true }],
  })
  expect((await world.admin('POST', '/upload', form({ name_column: 'none' }))).body.contacts[0].name).toBe('Contact 1')
  expect(await world.admin('POST', '/upload', form({ phone_column: 'Z' }))).toMatchObject({ status: 400 })
})

scenario('a body of countless parts is refused before it is parsed', async (world) => {
  world.start()
  const send = (path, type, body) =>
    world.request('POST', path, body, { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': type })
  const part = '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\n\r\n'
  for (const path of ['/validate-number', '/parse-manual-numbers', '/upload', IMPORT]) {
    for (const [type, body] of [
      ['application/json', `{"numbers":"\\"","a":${'['.repeat(5000)}${']'.repeat(5000)}}`],
      ['text/plain', `\uFEFF {"a":[${'{},'.repeat(5000)}0]}`],
      ['application/x-www-form-urlencoded', 'a&'.repeat(5000)],
      ['multipart/form-data; boundary=x', `${part.repeat(5000)}--x--`],
    ])
      expect(await send(path, type, body)).toMatchObject({
        status: 400,
        text: expect.stringContaining('too many fields'),
      })
  }
  expect((await send('/validate-number', 'application/json', '['.repeat(2 * MB))).status).toBe(413)
  const encoded = `consent=opted_in&numbers=${'+'.repeat(2 * MB)}`
  expect((await send(IMPORT, 'application/x-www-form-urlencoded', encoded)).status).toBe(413)
  const numbers = '11900000001,'.repeat(5000)
  expect((await world.admin('POST', '/parse-manual-numbers', { numbers })).body.count).toBe(5000)
})

scenario('lists sent together take turns, and one too many is told to come back', async (world) => {
  world.start()
  const answers = await Promise.all(Array.from({ length: 20 }, () => world.admin('POST', '/upload', form({}))))
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200, 429]))
  expect((await world.admin('POST', '/upload', form({}))).status).toBe(200)
})

scenario('the open routes limit a stranger for a minute, but no other client and no admin', async (world) => {
  world.start('public_contact_api: true')
  const check = (headers = {}) => world.request('POST', '/validate-number', '{"number":"1"}', headers)
  for (let sent = 0; sent < 300; sent++) expect((await check()).status).toBe(200)
  const { status, headers } = await check()
  expect([status, headers.get('retry-after'), headers.get('access-control-allow-origin')]).toEqual([429, '60', '*'])
  expect((await check({ 'x-forwarded-for': '192.0.2.7' })).status).toBe(200)
  expect((await check({ authorization: `Bearer ${ADMIN_TOKEN}` })).status).toBe(200)
  world.now += 60_000
  expect((await check()).status).toBe(200)
})
