import { styleText } from 'node:util'
import { jsonLine, type Level, type Log } from '../engine/store/log.ts'

const COLOURS = { info: 'green', warn: 'yellow', error: 'red' } as const

function readable(level: Level, message: string, details: object = {}): string {
  const shown = Object.entries(details).filter(([, value]) => value !== null && String(value) !== '')
  const pairs = shown.map(([key, value]) => `${styleText('dim', `${key}=`)}${JSON.stringify(value)}`)
  return [new Date().toTimeString().slice(0, 8), styleText(COLOURS[level], level.padEnd(5)), message, ...pairs].join(
    ' ',
  )
}

/** JSON lines on standard output, or plainer ones on a terminal. The lines of one turn of the loop share a write. */
export function createLog(): Log {
  const format = process.stdout.isTTY ? readable : jsonLine
  let pending = ''
  function flush(): void {
    if (pending) process.stdout.write(pending)
    pending = ''
  }
  process.on('exit', flush)
  // A closed pipe or a full disk under the log must not end the relay.
  process.stdout.on('error', () => {})

  return (level, message, details) => {
    if (!pending) setImmediate(flush)
    pending += `${format(level, message, details)}\n`
  }
}
