// No host can be run here, so these hold each host's file to what the relay needs of it.
import { posix } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { MB, NODE_LIMITS } from '../../src/domain/lists/limits.ts'
import { sqlitePath } from '../../src/node/open-database.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { read } from './markdown.ts'

const { databaseUrl, port } = loadConfig({}, '')
const dockerfile = read('Dockerfile')

test("every host's volume is where the image keeps the database", () => {
  const workdir = [...dockerfile.matchAll(/^WORKDIR (.+)/gm)].at(-1)[1]
  const folder = posix.dirname(posix.join(workdir, posix.relative('.', sqlitePath(databaseUrl))))
  expect([
    parse(read('compose.yaml')).services.relay.volumes[0].split(':')[1],
    parse(read('render.yaml')).services[0].disk.mountPath,
    JSON.parse(read('railway.json')).deploy.requiredMountPath,
    /^destination = "(.+)"/m.exec(read('fly.toml'))[1],
  ]).toEqual(Array(4).fill(folder))
})

test("every proxy calls the relay's port", () => {
  expect(read('fly.toml')).toContain(`internal_port = ${port}\n`)
  expect(read('deploy/Caddyfile')).toContain(`reverse_proxy relay:${port} `)
  expect(read('deploy/nginx.conf')).toContain(`proxy_pass http://127.0.0.1:${port};`)
})

test('nginx lets the largest list through, also as the dashboard carries it', () => {
  const megabytes = Number(/client_max_body_size (\d+)m/.exec(read('deploy/nginx.conf'))[1])
  expect(megabytes * MB).toBeGreaterThan(1.5 * NODE_LIMITS.fileBytes)
})

test('the image gets every file that it copies', () => {
  const copied = [...dockerfile.matchAll(/^COPY (?!--from)(.+) \S+$/gm)].flatMap(([, files]) => files.split(' '))
  const allowed = [...read('.dockerignore').matchAll(/^!(.+)/gm)].map(([, path]) => path)
  expect(new Set(copied)).toEqual(new Set(allowed))
})

test("Cloudflare's button asks for the two secrets, with no value filled in", () => {
  expect(read('.dev.vars.example').match(/^[^#\n].*/gm)).toEqual(['ADMIN_TOKEN=', 'STORAGE_KEY='])
})
