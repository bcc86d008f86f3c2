// Each format at its limit, into a new relay. LISTS=xls,vcf runs only the files with these endings.
import { setTimeout } from 'node:timers/promises'
import { utils, write } from '@e965/xlsx'
import { zipSync } from 'fflate'
import { Pool } from 'undici'
import { MB } from '../../src/domain/lists/limits.ts'
import { newOrder, post } from './support/load.ts'
import { report } from './support/report.ts'
import { ADMIN, onNode, PACED, peakMegabytes, withRig } from './support/rig.ts'

const IMPORT = '/api/stores/default/contacts/import'
const SMALL_HEAP = { ...PACED, NODE_OPTIONS: '--max-old-space-size=256' }
const ROWS_A_SHEET = 65_000

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n))
const joined = (count, make) => times(count, make).join('')
const phone = (n) => 11_910_000_000 + n

const csv = (rows) => `nome;celular\n${joined(rows, (n) => `Ana;${phone(n)}\n`)}`
const usualCsv = (rows) =>
  `nome;celular\n${joined(rows, (n) => `Cliente Exemplo ${n};${String(phone(n)).replace(/(..)(.{5})/, '($1) $2-')}\n`)}`
const txt = (rows) => joined(rows, (n) => `${phone(n)}\n`)
const vcf = (rows) => joined(rows, (n) => `BEGIN:VCARD\nFN:Ana\nTEL:${phone(n)}\nEND:VCARD\n`)
const html = (rows) => `<table>${joined(rows, (n) => `<tr><td>Ana</td><td>${phone(n)}</td></tr>`)}</table>`

function xls(rows) {
  const book = utils.book_new()
  for (let from = 0; from < rows; from += ROWS_A_SHEET) {
    const cells = times(Math.min(ROWS_A_SHEET, rows - from), (n) => ['Ana', phone(from + n)])
    utils.book_append_sheet(book, utils.aoa_to_sheet(cells, { dense: true }))
  }
  return write(book, { type: 'buffer', bookType: 'biff8' })
}

/** Every cell is a shared string of its own, as those are all that the reader must hold. */
function xlsx(rows) {
  const strings = joined(rows, (n) => `<si><t>Cliente Exemplo da Conceição ${n}</t></si><si><t>${phone(n)}</t></si>`)
  const cells = joined(rows, (n) => `<row><c t="s"><v>${2 * n}</v></c><c t="s"><v>${2 * n + 1}</v></c></row>`)
  return zipSync({
    'xl/workbook.xml': Buffer.from('<workbook><sheet name="A" r:id="a"/></workbook>'),
    'xl/_rels/workbook.xml.rels': Buffer.from('<Relationships><Relationship Id="a" Target="a.xml"/></Relationships>'),
    'xl/sharedStrings.xml': Buffer.from(`<sst>${strings}</sst>`),
    'xl/a.xml': Buffer.from(`<worksheet>${cells}</worksheet>`),
  })
}

/** With as many short rows as each limit lets in. */
const LARGEST = [
  ['list.csv', csv, 1_048_000],
  ['list.txt', txt, 1_398_000],
  ['list.vcf', vcf, 372_000],
  ['list.xlsx', xlsx, 1_140_000],
  ['list.xls', xls, 430_000],
  ['html.xls', html, 409_000],
]

/** Runs `work` while an order is posted every 50 ms. */
export async function whileOrdersCome(relay, work) {
  const [pool, waits, startedAt] = [new Pool(relay.url), [], performance.now()]
  let seconds
  const working = work().finally(() => {
    seconds = (performance.now() - startedAt) / 1000
  })
  async function postOrders() {
    while (!seconds) waits.push(await post(pool, newOrder()).finally(() => setTimeout(50)))
  }
  const [result] = await Promise.all([working, postOrders()]).finally(() => pool.close())
  return { result, seconds, slowest: Math.max(...waits) }
}

async function measure(what, path, [name, make, rows], { copies = 1, env = PACED, seconds = 0, megabytes = 300 } = {}) {
  if (process.env.LISTS?.split(',').every((ending) => !name.endsWith(ending))) return
  const [file, body] = [new File([make(rows)], name), new FormData()]
  body.set('consent', 'opted_in')
  body.set('file', file)
  await withRig(onNode, env, async ({ relay }) => {
    const send = async () => (await fetch(relay.url + path, { method: 'POST', headers: ADMIN, body })).arrayBuffer()
    const run = await whileOrdersCome(relay, () => Promise.all(times(copies, send)))
    for (const { count, imported, unchanged, error } of run.result.map((bytes) => JSON.parse(Buffer.from(bytes)))) {
      if ((count ?? imported + unchanged) !== rows) throw new Error(`not every row of ${name} came through: ${error}`)
    }
    const title = `${what} ${name}, ${rows.toLocaleString('en')} rows in ${(file.size / MB).toFixed(1)} MB`
    report(title, run.seconds, 's', { most: seconds || undefined })
    report("  the relay's peak memory", peakMegabytes(relay), 'MB', { most: megabytes })
    report('  slowest webhook meanwhile', run.slowest, 'ms', { most: 1000 })
  })
}

export default async function run() {
  await measure('upload of', '/upload', ['list.csv', usualCsv, 100_000], { seconds: 3, megabytes: 250 })
  await measure('upload of', '/upload', LARGEST[0])
  for (const list of LARGEST) await measure('import of', IMPORT, list)
  await measure('in a 256 MB heap, two of', IMPORT, LARGEST[0], { copies: 2, env: SMALL_HEAP, megabytes: 400 })
}
