// npm run fuzz -- [--short] [--seed N] [--from FOLDER] [TARGET...]. Everything runs on loopback.
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { SECOND } from '../../src/domain/time/duration.ts'
import { seeded } from '../../test/support/random.ts'
import { PARSERS } from './parsers.ts'
import { ROUTES } from './routes.ts'
import { directly, HEAP, overHttp } from './trials.ts'

const LONGEST_STALL = SECOND
/** A target is left after this many failures. */
const MOST_FAILURES = 3
/** One input in this many is at the size limit. */
const HUGE_EVERY = 10

const TARGETS = { ...PARSERS, ...ROUTES }
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    short: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
    from: { type: 'string', default: '.' },
  },
})
if (!positionals.every((name) => name in TARGETS))
  throw new Error(`The targets are: ${Object.keys(TARGETS).join(', ')}`)
if (!process.execArgv.includes(HEAP)) throw new Error(`Run it with ${HEAP}, as npm run fuzz does`)

/** The seed decides the inputs and their order, and the machine's speed how many are tried. */
function* inputsOf({ always = {}, odd, huge = odd, post }) {
  for (const [about, make] of Object.entries(always)) yield { about, text: make() }
  const random = seeded(Number(flags.seed))
  const end = performance.now() + (flags.short ? 2 : 30) * (post ? 2 : 1) * SECOND
  for (let turn = 1; performance.now() < end || turn <= HUGE_EVERY; turn++)
    yield (turn % HUGE_EVERY ? odd : huge)(random)
}

function keep({ text }) {
  const path = join(mkdtempSync(join(tmpdir(), 'relay-fuzz-')), 'input')
  writeFileSync(path, text)
  return path
}

async function fuzz(name, target) {
  const trial = target.post ? await overHttp(target, flags.from) : directly(target)
  const failures = []
  let [tried, longest] = [0, 0]
  for (const input of inputsOf(target)) {
    tried++
    try {
      const ms = await trial.attempt(input)
      longest = Math.max(longest, ms)
      if (ms > LONGEST_STALL) throw new Error(`held the thread for ${Math.round(ms)} ms`)
    } catch (error) {
      if (failures.push(`${input.about}: ${error.message}; kept in ${keep(input)}`) === MOST_FAILURES) break
    }
  }
  await trial.close()
  const figures = `${String(tried).padStart(7)} inputs, longest stall ${Math.round(longest)} ms`
  console.log(`${failures.length > 0 ? 'FAIL' : 'ok  '} ${name.padEnd(14)}${figures}`)
  for (const failure of failures) console.log(`       ${failure}`)
  return failures.length === 0
}

console.log(`Fuzzing with seed ${flags.seed}`)
let passed = true
for (const name of positionals.length > 0 ? positionals : Object.keys(TARGETS))
  passed = (await fuzz(name, TARGETS[name])) && passed
console.log(`${passed ? 'Passed' : 'Failed'} in ${Math.round(performance.now() / SECOND)} s`)
process.exit(passed ? 0 : 1)
