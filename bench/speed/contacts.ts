import { setTimeout } from 'node:timers/promises'
import { Pool } from 'undici'
import { newOrder, post } from './support/load.ts'
import { report } from './support/report.ts'
import { ADMIN, onNode, PACED, peakMegabytes, withRig } from './support/rig.ts'

/** The million rows are short, so that they fit in 16 MB. */
function csv(rows) {
  const row =
    rows > 100_000
      ? (n) => `Ana;119${10_000_000 + n}`
      : (n) => `Cliente Exemplo ${n};(11) 9${1000 + Math.floor(n / 10_000)}-${String(n % 10_000).padStart(4, '0')}`
  return `nome;celular\n${Array.from({ length: rows }, (_, n) => row(n)).join('\n')}`
}

/** Sends a list while an order is posted every 50 ms. */
const measure = (path, rows) =>
  withRig(onNode, PACED, async ({ relay }) => {
    const form = new FormData()
    form.set('consent', 'opted_in')
    form.set('file', new File([csv(rows)], 'list.csv'))
    const [pool, waits, startedAt] = [new Pool(relay.url), [], performance.now()]
    let seconds
    const sending = fetch(relay.url + path, { method: 'POST', headers: ADMIN, body: form })
      .then((response) => response.arrayBuffer())
      .finally(() => {
        seconds = (performance.now() - startedAt) / 1000
      })
    while (!seconds) waits.push(await post(pool, newOrder()).finally(() => setTimeout(50)))
    const answer = JSON.parse(Buffer.from(await sending))
    if ((answer.count ?? answer.imported) !== rows) throw new Error(`not every row came through: ${answer.error}`)
    await pool.close()
    return { seconds, slowest: Math.max(...waits), megabytes: peakMegabytes(relay) }
  })

export default async function run() {
  const [small, large] = [await measure('/upload', 100_000), await measure('/upload', 1_000_000)]
  report('upload of 100,000 CSV rows', small.seconds, 's', { most: 3 })
  report("  the relay's peak memory", small.megabytes, 'MB', { most: 300 })
  report('upload of 1,000,000 CSV rows (16 MB)', large.seconds, 's')
  report("  the relay's peak memory", large.megabytes, 'MB')
  report('  slowest webhook meanwhile', large.slowest, 'ms', { most: 1000 })
  const imported = await measure('/api/stores/default/contacts/import', 1_000_000)
  report('import of the same', imported.seconds, 's')
  report('  slowest webhook meanwhile', imported.slowest, 'ms', { most: 1000 })
}
