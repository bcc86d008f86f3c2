// The manual says what the code does, and the same in both languages.
import { expect, test } from 'vitest'
import { MESSAGES_SEARCHED } from '../../src/database/search.ts'
import { INCIDENTS } from '../../src/domain/incidents.ts'
import { MB, NODE_LIMITS, WORKERS_LIMITS } from '../../src/domain/lists/limits.ts'
import { MOST_STATUSES } from '../../src/domain/orders/state.ts'
import { LONGEST_MESSAGE } from '../../src/domain/texts/template.ts'
import { MOST_RECIPIENTS } from '../../src/engine/campaigns/audience.ts'
import { BRAKE } from '../../src/engine/campaigns/brake.ts'
import { LONGEST_QUERY } from '../../src/engine/reports/search.ts'
import { LARGEST_OVERRIDES, MOST_STEPS } from '../../src/settings/bounds.ts'
import { linksIn, read, sectionOf } from './markdown.ts'

/** English writes 1,000 and Portuguese 1.000. */
const figuresIn = (text: string) => (text.match(/\d+([.,]\d{3})*/g) ?? []).map((n) => Number(n.replace(/\D/g, '')))

function limitsIn(readme: string, heading: string) {
  const [, ...items] = sectionOf(read(readme), heading).split(/^- /m)
  return items.map((item) => ({ figures: figuresIn(item), links: linksIn(item), isBold: item.startsWith('**') }))
}

test('both READMEs state the same limits, with the same figures and links', () => {
  const english = limitsIn('README.md', 'Limits')
  expect(english.flatMap(({ figures }) => figures)).not.toEqual([])
  expect(limitsIn('README.pt-BR.md', 'Limites')).toEqual(english)
})

const onEachRuntime = (name: keyof typeof NODE_LIMITS, unit = MB) =>
  [NODE_LIMITS, WORKERS_LIMITS].map((limits) => limits[name] / unit)

test.each([
  ["Statuses in an order's history", [MOST_STATUSES]],
  ['A message', [LONGEST_MESSAGE]],
  ['Steps of one kind, in the editor', [MOST_STEPS]],
  ["All of a store's edits", [LARGEST_OVERRIDES]],
  ['A file, or pasted text', onEachRuntime('fileBytes')],
  ['An .xls file', onEachRuntime('xlsBytes')],
  ['An .xlsx file, once unpacked', onEachRuntime('unpackedBytes')],
  ['Rows, skipped ones included', onEachRuntime('rows', 1)],
  ['People in one campaign', [MOST_RECIPIENTS]],
  [`Trouble among the last ${BRAKE.among} recipients`, [BRAKE.complaints, BRAKE.unreachable]],
  ['What you type', [LONGEST_QUERY]],
  ["Messages searched for an order's last digits", [MESSAGES_SEARCHED]],
])('the table of limits has the value of the code: %s', (what, figures) => {
  const rows = read('docs/limits.md').split('\n')
  const [, , limit = ''] = rows.find((row) => row.startsWith(`| ${what} |`))?.split('|') ?? []
  expect(figuresIn(limit)).toEqual(figures)
})

test('every incident is explained', () => {
  expect(INCIDENTS.filter((incident) => !read('docs/alerts.md').includes(`\`${incident}\``))).toEqual([])
})
