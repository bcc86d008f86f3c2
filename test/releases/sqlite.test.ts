import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { DAY } from '../../src/domain/time/duration.ts'
import { connectDatabase, openDatabase } from '../../src/node/open-database.ts'
import { contentsOf, expectToGoOn, interruptionsOn, releasesOn, takeUp } from './releases.ts'

function copyOf({ version }) {
  const folder = mkdtempSync(join(tmpdir(), 'relay-release-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  copyFileSync(`test/fixtures/releases/${version}/sqlite.db`, join(folder, 'relay.db'))
  return join(folder, 'relay.db')
}

async function using(opening, use) {
  const database = await opening
  return use(database).finally(() => database.close())
}

test.each(releasesOn('sqlite'))('the SQLite file of $version opens whole, and goes on', (release) =>
  using(openDatabase(`file:${copyOf(release)}`), (database) => expectToGoOn(database, release)),
)

test.each([
  ['AA123456789BR', 0],
  ['BB987654321BR', 1],
])('the first code to come for a parcel of format 1, %s, makes %i messages', (code, count) => {
  const release = releasesOn('sqlite').find(({ format }) => format === 1)
  return using(openDatabase(`file:${copyOf(release)}`), async (database) => {
    const world = await takeUp(database, release)
    await world.api('POST', '/resume')
    await world.pass(DAY)
    const before = world.whapi.accepted.length
    const shipped = release.webhooks.find((body) => body.includes('AA123456789BR'))
    const { resource } = JSON.parse(shipped.replaceAll('AA123456789BR', code))
    for (const _ of ['first', 'again']) await world.event('order.updated', resource)
    await world.pass(DAY)
    expect(world.whapi.accepted.slice(before).filter(({ text }) => text.includes(code))).toHaveLength(count)
  })
})

test.each(interruptionsOn('sqlite'))('a migration from $version that is killed $moment loses nothing', async (cut) => {
  const path = copyOf(cut)
  const url = `file:${path}`
  const before = await using(connectDatabase(url), contentsOf)

  const script = ['--import', 'tsx', 'test/releases/killed-migration.ts', url, cut.format, cut.moment]
  const { signal, stderr } = spawnSync(process.execPath, script, { encoding: 'utf8' })
  expect(signal, stderr).toBe('SIGKILL')
  // Earlier, the work may all be in memory still.
  if (cut.moment === 'before the commit') expect(statSync(`${path}-wal`).size, 'work on disk').toBeGreaterThan(0)

  expect(await using(connectDatabase(url), contentsOf)).toEqual(before)
  await using(openDatabase(url), (database) => expectToGoOn(database, cut))
})
