// Loaded before the relay. It moves Date by the milliseconds in ./clock-offset, as when the host's clock is set.
// Timers and performance.now() stay as they are, as they would.
import { existsSync, readFileSync } from 'node:fs'

const RealDate = Date
let offset = 0

function readOffset() {
  const text = existsSync('clock-offset') ? readFileSync('clock-offset', 'utf8') : ''
  // It is empty for a moment while it is written.
  if (text) offset = Number(text)
}
readOffset()
setInterval(readOffset, 100).unref()

const realNow = RealDate.now
RealDate.now = () => realNow() + offset
globalThis.Date = new Proxy(RealDate, {
  construct: (target, given, newTarget) => Reflect.construct(target, given.length ? given : [Date.now()], newTarget),
})
