import { setTimeout } from 'node:timers/promises'
import { Pool } from 'undici'
import { newOrder, post } from './support/load.ts'
import { report } from './support/report.ts'
import { ADMIN, onNode, PACED, peakMegabytes, withRig } from './support/rig.ts'

const IMPORT = '/api/stores/default/contacts/import'
const SMALL_HEAP = { ...PACED, NODE_OPTIONS: '--max-old-space-size=256' }

/** The million rows are short, so that they fit in 16 MB. */
function csvForm(rows) {
  const row =
    rows > 100_000
      ? (n) => `Ana;119${10_000_000 + n}`
      : (n) => `Cliente Exemplo ${n};(11) 9${1000 + Math.floor(n / 10_000)}-${String(n % 10_000).padStart(4, '0')}`
  const form = new FormData()
  form.set('consent', 'opted_in')
  form.set('file', new File([`nome;celular\n${Array.from({ length: rows }, (_, n) => row(n)).join('\n')}`], 'list.csv'))
  return form
}

/** Sends the bodies at once, while an order is posted every 50 ms. */
export const whileOrdersCome = (path, bodies, env = PACED) =>
  withRig(onNode, env, async ({ relay }) => {
    const [pool, waits, startedAt] = [new Pool(relay.url), [], performance.now()]
    const send = async (body) => (await fetch(relay.url + path, { method: 'POST', headers: ADMIN, body })).arrayBuffer()
    let seconds
    const sending = Promise.all(bodies.map(send)).finally(() => {
      seconds = (performance.now() - startedAt) / 1000
    })
    while (!seconds) waits.push(await post(pool, newOrder()).finally(() => setTimeout(50)))
    const answers = (await sending).map((bytes) => JSON.parse(Buffer.from(bytes)))
    await pool.close()
    return { answers, seconds, slowest: Math.max(...waits), megabytes: peakMegabytes(relay) }
  })

async function measure(title, path, rows, { copies = 1, env = PACED, seconds = undefined, megabytes = 300 } = {}) {
  const result = await whileOrdersCome(path, Array(copies).fill(csvForm(rows)), env)
  for (const { count, imported, unchanged, error } of result.answers) {
    if ((count ?? imported + unchanged) !== rows) throw new Error(`not every row came through: ${error}`)
  }
  report(title, result.seconds, 's', seconds && { most: seconds })
  report("  the relay's peak memory", result.megabytes, 'MB', { most: megabytes })
  report('  slowest webhook meanwhile', result.slowest, 'ms', { most: 1000 })
}

export default async function run() {
  await measure('upload of 100,000 CSV rows', '/upload', 100_000, { seconds: 3, megabytes: 250 })
  await measure('upload of 1,000,000 CSV rows (16 MB)', '/upload', 1_000_000)
  await measure('import of the same', IMPORT, 1_000_000)
  await measure('two such imports at once, in a heap of 256 MB', IMPORT, 1_000_000, {
    copies: 2,
    env: SMALL_HEAP,
    megabytes: 400,
  })
}
