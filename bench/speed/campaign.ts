import { setTimeout } from 'node:timers/promises'
import { Pool } from 'undici'
import { whileOrdersCome } from './contacts.ts'
import { newOrder, post } from './support/load.ts'
import { median, percentile, report } from './support/report.ts'
import { ADMIN, cpuSeconds, onNode, peakMegabytes, withRig } from './support/rig.ts'

const RECIPIENTS = 100_000
const ORDERS = 100
// With no pace, the campaign sends as fast as it can, which is the hardest case for the orders beside it.
const SETTINGS = 'require_opt_in: none\nrate_per_minute: off\nquiet_hours: off\ncampaign_per_day: 100000'

function listForm(fields) {
  const rows = Array.from({ length: RECIPIENTS }, (_, row) => `Cliente Exemplo;219${80_000_000 + row}`)
  const form = new FormData()
  for (const [name, value] of Object.entries(fields)) form.set(name, value)
  form.set('file', new File([`nome;celular\n${rows.join('\n')}`], 'list.csv'))
  return form
}

async function call(relay, path, body) {
  const answer = await fetch(`${relay.url}/api/stores/default${path}`, { method: 'POST', headers: ADMIN, body })
  if (!answer.ok) throw new Error(`${path} was answered ${answer.status}: ${await answer.text()}`)
  return answer.json()
}

/** Milliseconds from posting an order to its confirmation's arrival, one order at a time. */
async function confirmationTimes(pool, whapi) {
  const times = []
  while (times.length < ORDERS) {
    const [order, startedAt] = [newOrder(), performance.now()]
    const arrived = new Promise((resolve) => {
      whapi.onAccepted = ({ phone }) => phone === order.phone && resolve(performance.now() - startedAt)
    })
    await post(pool, order)
    times.push(await Promise.race([arrived, setTimeout(30_000, Infinity, { ref: false })]))
    if (times.at(-1) === Infinity) throw new Error('a confirmation never arrived')
    await setTimeout(20)
  }
  return times
}

async function create(relay) {
  const form = listForm({ name: 'Black Friday', text: 'Oi, {{ first_name }}! A Black Friday começou.' })
  const cpuBefore = cpuSeconds(relay)
  const { result, seconds, slowest } = await whileOrdersCome(relay, () => call(relay, '/campaigns', form))
  const { id, recipients } = result
  if (recipients !== RECIPIENTS) throw new Error(`it has ${recipients} recipients`)
  report('making a campaign of 100,000', seconds, 's', { most: 20 })
  report("  the relay's CPU time, with the orders meanwhile", cpuSeconds(relay) - cpuBefore, 's')
  report("  the relay's peak memory", peakMegabytes(relay), 'MB', { most: 250 })
  report('  slowest webhook meanwhile', slowest, 'ms', { most: 1000 })
  return id
}

export default function run() {
  return withRig(onNode, { RELAY_CONFIG_YAML: SETTINGS }, async ({ relay, whapi }) => {
    await call(relay, '/contacts/import', listForm({ consent: 'opted_in' }))
    // So that the peak of memory is the campaign's, and not the import's.
    await relay.kill()
    await relay.start()
    const pool = new Pool(relay.url)
    async function measure(title) {
      const times = await confirmationTimes(pool, whapi)
      report(`an order's confirmation ${title}, median`, median(times), 'ms')
      report('  95th percentile', percentile(times, 0.95), 'ms')
    }

    await confirmationTimes(pool, whapi)
    await measure('with no campaign')
    const id = await create(relay)
    await measure('while it waits')
    const [before, startedAt] = [whapi.accepted.length, performance.now()]
    await call(relay, `/campaigns/${id}/start`)
    await measure('while it sends, unpaced')
    const sent = whapi.accepted.length - before - ORDERS
    if (sent < 1) throw new Error('the campaign sent nothing')
    report("  the campaign's messages meanwhile", sent / ((performance.now() - startedAt) / 1000), '/s')
    await pool.close()
  })
}
