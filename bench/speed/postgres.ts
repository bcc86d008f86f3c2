import { newSchema, startPostgres } from '../../test/support/postgres.ts'
import { idleLatency } from './idle.ts'
import { report } from './support/report.ts'
import { onNode } from './support/rig.ts'
import { delivery, intake } from './support/throughput.ts'

export default async function run() {
  const server = await startPostgres()
  async function start(env) {
    const schema = await newSchema(server.url)
    const relay = await onNode({ ...env, DATABASE_URL: schema.url })
    return { url: relay.url, dispose: () => relay.dispose().then(schema.drop) }
  }
  try {
    report('events stored and answered', (await intake(start, 4000)).rate, '/s')
    report('webhook to message, new buyers', (await delivery(start, 2000)).rate, '/s')
    report('idle: webhook to the send, median', await idleLatency(start), 'ms')
  } finally {
    await server.stop()
  }
}
