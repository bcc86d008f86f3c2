import { execFileSync, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import pg from 'pg'
import { listen } from '../../src/node/listen.ts'

const DEBIAN = '/usr/lib/postgresql'

function binaries() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []
  const folders = [...process.env.PATH.split(delimiter), ...versions.map((version) => join(DEBIAN, version, 'bin'))]
  const found = folders.find((folder) => existsSync(join(folder, 'initdb')))
  if (!found) throw new Error('initdb was not found: install the PostgreSQL server, or set TEST_DATABASE_URL')
  return found
}

export async function freePort() {
  const { url, close } = await listen(() => {}, 0, '127.0.0.1')
  await close()
  return Number(new URL(url).port)
}

/** A throwaway server on loopback, unless TEST_DATABASE_URL names one. */
export async function startPostgres() {
  if (process.env.TEST_DATABASE_URL) return { url: process.env.TEST_DATABASE_URL, stop: async () => {} }
  const [bin, port, folder] = [binaries(), await freePort(), mkdtempSync(join(tmpdir(), 'relay-postgres-'))]
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']))
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {}
  if (user.uid) chownSync(folder, user.uid, user.gid)
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: 'C' } }
  execFileSync(join(bin, 'initdb'), ['-D', 'data', '-U', 'relay', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options)

  const server = spawn(join(bin, 'postgres'), ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', ''], options)
  await new Promise((resolve, reject) => {
    let said = ''
    server.stderr.on('data', (chunk) => {
      said = (said + chunk).slice(-2000)
      if (said.includes('ready to accept connections')) resolve()
    })
    server.once('exit', () => reject(new Error(`PostgreSQL did not start: ${said}`)))
  })
  return {
    url: `postgres://relay@127.0.0.1:${port}/postgres`,
    async stop() {
      server.kill('SIGINT')
      await once(server, 'exit')
      rmSync(folder, { recursive: true })
    },
  }
}

export async function runSql(url, sql) {
  const client = new pg.Client(url)
  await client.connect()
  return (await client.query(sql).finally(() => client.end())).rows
}

/** An empty schema, and a URL that sees only it. */
export async function newSchema(serverUrl) {
  const name = `test_${randomBytes(6).toString('hex')}`
  await runSql(serverUrl, `create schema ${name}`)
  const url = new URL(serverUrl)
  url.searchParams.set('options', `-c search_path=${name}`)
  return { url: url.href, drop: () => runSql(serverUrl, `drop schema ${name} cascade`) }
}
