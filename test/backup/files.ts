// Backups as their documented format, with no help from the code that reads them.
import { createHash } from 'node:crypto'
import { gunzipSync } from 'node:zlib'
import { ADMIN_TOKEN } from '../support/world.ts'

export const textOf = (file) => gunzipSync(file).toString()
export const linesOf = (file) =>
  textOf(file)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))

/** The file with its lines changed, and its checksum right again. */
export function edited(file, edit) {
  const lines = linesOf(file).slice(0, -1)
  edit(lines)
  const text = lines.map((line) => `${JSON.stringify(line)}\n`).join('')
  return Buffer.from(`${text}${JSON.stringify({ sha256: createHash('sha256').update(text).digest('hex') })}\n`)
}

const headers = { authorization: `Bearer ${ADMIN_TOKEN}` }

export async function startBackup(world, store = 'default') {
  await world.loaded()
  return (await world.app.request(`/api/stores/${store}/backup`, { headers })).body.getReader()
}

/** `between` runs after each piece of the file, with its line. */
export async function backUp(world, { store, between } = {}) {
  const [reader, chunks] = [await startBackup(world, store), []]
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value)
    await between?.(linesOf(next.value)[0])
  }
  return Buffer.concat(chunks)
}

export async function restore(world, body, query = '', store = 'default') {
  await world.loaded()
  const response = await world.app.request(`/api/stores/${store}/restore${query}`, {
    method: 'POST',
    headers,
    body,
    duplex: 'half',
  })
  return { status: response.status, body: await response.json() }
}
