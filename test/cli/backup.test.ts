import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { atDesk, SECRETS } from './desk.ts'

const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) })

atDesk('backup and restore work through a running relay, and on the database when none runs', async (desk) => {
  const first = await desk.serve()
  desk.write('refused.csv', 'Nome;Celular\nJoão;(11) 90000-0001\n')
  await desk.run(['contacts', 'refused.csv', '--as', 'opted_out', '--url', first.url])
  expect(await desk.run(['backup', 'a.gz', '--url', first.url])).toMatchObject({ code: 0 })
  expect(statSync(join(desk.folder, 'a.gz')).mode & 0o077).toBe(0)
  expect(await desk.run(['restore', 'a.gz', '--url', first.url])).toMatchObject(refusal('409'))
  // The port alone leads to the relay.
  const here = { ...SECRETS, PORT: new URL(first.url).port }
  expect(await desk.run(['restore', 'a.gz', '--replace'], here)).toMatchObject({ code: 0 })
  expect((await first.api('/default/audit')).entries[0].action).toBe('backup.restore')
  await first.stop()

  const moved = { ...here, DATABASE_URL: 'file:moved/relay.db' }
  expect(await desk.run(['backup', 'b.gz'], moved)).toMatchObject(refusal('there is no database'))
  expect(await desk.run(['backup', 'b.gz'], here)).toMatchObject({ code: 0 })
  desk.write('cut.gz', readFileSync(join(desk.folder, 'b.gz')).subarray(0, -20))
  expect(await desk.run(['restore', 'cut.gz'], moved)).toMatchObject(refusal('damaged or cut short'))
  expect((await desk.run(['restore', 'b.gz'], moved)).stdout).toContain('0 messages and 1 buyers')
  expect(readdirSync(desk.folder).filter((name) => name.endsWith('.partial'))).toEqual([])

  const second = await desk.serve({ ...moved, PORT: '0' })
  expect(await second.api('/default/contacts/%2B5511900000001')).toMatchObject({ name: 'João', consent: 'opted_out' })
})
