import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { Worker } from 'node:worker_threads'
import { MB, NODE_LIMITS } from '../domain/lists/limits.ts'
import type { ContactReader, ContactResult } from '../domain/lists/list.ts'
import { readContacts } from '../domain/lists/read.ts'
import type { Job } from './contact-thread.ts'

const INLINE_LENGTH = 32 * 1024
const HEAP_MB = 768
const TIME_LIMIT_MS = 120_000
const YOUNG_HEAP_MB = 4
const TOO_HEAVY: ContactResult = { refusal: { code: 'too_heavy' } }

let queue: Promise<unknown> = Promise.resolve()

/** Reads lists on another thread, one at a time, so that webhooks are answered meanwhile. */
export const readContactsOffThread: ContactReader = (source, country) => {
  // A file is never read here: a small one may unpack to a great deal.
  if ('text' in source && source.text.length <= INLINE_LENGTH) return readContacts(source, country, NODE_LIMITS)
  const result = queue.then(() => runThread({ source, country }))
  queue = result.then(
    () => {},
    () => {},
  )
  return result
}

/** A parsed form leaves dead copies of its file behind, and a thread that only waits would not collect them. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc')
  runInNewContext('gc()')
}

function startThread({ source, country }: Job): Worker {
  // A copy that is handed over takes half the memory of one that is cloned.
  const bytes = 'bytes' in source ? new Uint8Array(source.bytes) : undefined
  const job: Job = { source: bytes ? { ...source, bytes } : source, country }
  const options = {
    workerData: job,
    transferList: bytes ? [bytes.buffer] : [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
  }
  if (import.meta.url.endsWith('.js')) return new Worker(new URL('./contact-thread.js', import.meta.url), options)
  // Run from the sources, a thread does not inherit the loader that reads TypeScript.
  const entry = JSON.stringify(new URL('./contact-thread.ts', import.meta.url))
  return new Worker(`import('tsx/esm/api').then((tsx) => tsx.tsImport(${entry}, ${entry}))`, { ...options, eval: true })
}

function runThread(job: Job): Promise<ContactResult> {
  const isLarge = ('bytes' in job.source ? job.source.bytes : job.source.text).length > MB
  if (isLarge) collectGarbage()
  const thread = startThread(job)
  const timer = setTimeout(() => thread.terminate(), TIME_LIMIT_MS)
  return new Promise<ContactResult>((resolve, reject) => {
    thread.once('message', resolve)
    thread.once('exit', () => resolve(TOO_HEAVY))
    thread.once('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') reject(error)
    })
  }).finally(() => {
    clearTimeout(timer)
    if (isLarge) setImmediate(collectGarbage)
  })
}
