// `npm run bench`, or `npm run bench -- PART...`. docs/performance.md has the method.
import { cpus } from 'node:os'

const PARTS = [
  'burst',
  'idle',
  'memory',
  'large',
  'contacts',
  'campaign',
  'search',
  'postgres',
  'stores',
  'migration',
  'workers',
  'backup',
]
const asked = process.argv.slice(2)
if (!asked.every((part) => PARTS.includes(part))) throw new Error(`the parts are: ${PARTS.join(', ')}`)

console.log(`Node ${process.version}, ${cpus().length} cores (${cpus()[0].model})`)
for (const part of asked.length > 0 ? asked : PARTS) {
  console.log(`\n${part}`)
  await (await import(`./${part}.ts`)).default()
}
