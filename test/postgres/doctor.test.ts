import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TLSSocket } from 'node:tls'
import { expect, test } from 'vitest'
import { checkStorage } from '../../src/cli/doctor/storage.ts'
import { runSql } from '../support/postgres.ts'
import { ownSchema } from './schema.ts'

test('doctor finds a user who may not create tables, and says what to grant', async (context) => {
  const url = await ownSchema(context)
  const [{ schema }] = await runSql(url, 'select current_schema() as schema')
  const user = `user_of_${schema}`
  await runSql(url, `create role ${user} login password 'secret'; grant usage on schema ${schema} to ${user}`)
  context.onTestFinished(() => runSql(url, `drop owned by ${user}; drop role ${user}`))
  const asUser = Object.assign(new URL(url), { username: user, password: 'secret' }).href

  const { verdict, text } = await checkStorage(asUser)
  expect(verdict).toBe('fail')
  await runSql(url, /GRANT.*/.exec(text.en)[0])
  expect(await checkStorage(asUser)).toMatchObject({ verdict: 'ok' })
})

test("a server with its own authority's certificate is told to need sslrootcert", async ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'relay-tls-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=db -keyout key -out cert'
  execFileSync('openssl', request.split(' '), { cwd: folder, stdio: 'ignore' })
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)))
  const server = createServer((socket) =>
    socket.once('data', () => {
      socket.write('S')
      new TLSSocket(socket, { isServer: true, key, cert }).on('error', () => {})
    }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close())

  const { text } = await checkStorage(`postgres://relay@127.0.0.1:${server.address().port}/relay?sslmode=require`)
  expect(text.en).toMatch(/self.signed.*sslrootcert=/)
})
