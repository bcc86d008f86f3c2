import { resolve } from 'node:path'
import { NodeRelay } from '../../test/support/node-relay.ts'
import { newSchema, startPostgres } from '../../test/support/postgres.ts'
import { idleLatency } from './idle.ts'
import { inRounds, report } from './support/report.ts'
import { delivery, intake } from './support/throughput.ts'

/** AGAINST names the folder of another checkout, built, to compare with in the same run. */
const other = process.env.AGAINST && resolve(process.env.AGAINST, 'dist/cli/main.js')

export default async function run() {
  const server = await startPostgres()
  const starter = (main) => async (env) => {
    const schema = await newSchema(server.url)
    const relay = await new NodeRelay({ ...env, DATABASE_URL: schema.url }, { keepLogs: false, main }).start()
    return { url: relay.url, dispose: () => relay.dispose().then(schema.drop) }
  }
  const rates = (main) => async () => ({
    'events stored and answered': (await intake(starter(main), 3000)).rate,
    'webhook to message, new buyers': (await delivery(starter(main), 1000)).rate,
  })
  try {
    const { ours, theirs } = await inRounds(3, { ours: rates(), ...(other && { theirs: rates(other) }) })
    for (const [name, rate] of Object.entries(ours)) {
      report(name, rate, '/s')
      if (theirs) report('  against the other checkout', rate / theirs[name], 'x', { least: 1.5 })
    }
    report('idle: webhook to the send, median', await idleLatency(starter()), 'ms')
  } finally {
    await server.stop()
  }
}
