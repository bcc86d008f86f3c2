import { closeSync, copyFileSync, fsyncSync, mkdtempSync, openSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { makeBacklog, writeLargeDatabase } from './support/large-database.ts'
import { burst } from './support/load.ts'
import { timePages } from './support/pages.ts'
import { inRounds, report } from './support/report.ts'
import { onNode, PACED, UNPACED, withRig } from './support/rig.ts'
import { intake } from './support/throughput.ts'

const EVENTS = 12_000

/** To new buyers only: the others are not compared here, and would take half as long again. */
const delivery = (start, count) =>
  withRig(start, UNPACED, async ({ relay, whapi }) => {
    await burst(relay.url, count / 4, whapi)
    return { rate: (await burst(relay.url, count, whapi)).rate }
  })

export default async function run() {
  const folder = mkdtempSync(join(tmpdir(), 'relay-bench-'))
  const original = join(folder, 'original.db')
  let copies = 0
  function onCopy(env) {
    for (const suffix of ['', '-wal', '-shm']) rmSync(join(folder, `${copies}.db${suffix}`), { force: true })
    const path = join(folder, `${++copies}.db`)
    copyFileSync(original, path)
    // Or the relay's first commits would wait for the copy to reach the disk.
    const file = openSync(path)
    fsyncSync(file)
    closeSync(file)
    return onNode({ ...env, DATABASE_URL: `file:${path}` })
  }
  try {
    console.log('  writing a million messages, then twelve bursts: this takes minutes')
    await writeLargeDatabase(original)
    const { emptyIntake, largeIntake, emptyDelivery, largeDelivery } = await inRounds(3, {
      emptyIntake: () => intake(onNode, EVENTS),
      largeIntake: () => intake(onCopy, EVENTS),
      emptyDelivery: () => delivery(onNode, EVENTS),
      largeDelivery: () => delivery(onCopy, EVENTS),
    })
    report('intake, against an empty database', largeIntake.rate / emptyIntake.rate, 'x', { least: 0.8 })
    report('webhook to message, against an empty database', largeDelivery.rate / emptyDelivery.rate, 'x', {
      least: 0.8,
    })

    makeBacklog(original)
    const pages = (await withRig(onCopy, PACED, timePages)).sort(([, a], [, b]) => b - a)
    console.log(`  the slowest of ${pages.length} pages and list routes:`)
    for (const [path, ms] of pages.slice(0, 5)) report(`  ${path}`, ms, 'ms', { most: 100 })
  } finally {
    rmSync(folder, { recursive: true })
  }
}
