// Loaded before the relay. It logs each long stretch of CPU time in which the main thread served nothing else.
import { existsSync, readFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

const OWN_THREAD = '/proc/thread-self/schedstat'
const WORTH_TELLING = 50

/** Milliseconds of CPU. Only Linux tells this thread's apart from that of the thread that reads lists. */
export const cpuTime = existsSync(OWN_THREAD)
  ? () => Number.parseInt(readFileSync(OWN_THREAD, 'utf8'), 10) / 1e6
  : () => (process.cpuUsage().user + process.cpuUsage().system) / 1000

if (isMainThread && process.argv.at(-1) === 'serve') {
  let before = cpuTime()
  setInterval(() => {
    const ms = cpuTime() - before
    before += ms
    if (ms > WORTH_TELLING) console.log(JSON.stringify({ message: 'stall', ms }))
  }, 10).unref()
}
