// Stands around the bundle, and counts what Cloudflare bills: rows read, and written rows, index entries and alarms.
import worker, { StoreObject as Real } from './index.js'

const rows = { written: 0, read: 0 }
let counting = false

function count(storage) {
  const [ofSql, ofStorage] = [Object.getPrototypeOf(storage.sql), Object.getPrototypeOf(storage)]
  const [{ exec }, { setAlarm }] = [ofSql, ofStorage]
  ofSql.exec = function (...query) {
    const cursor = exec.apply(this, query)
    const found = cursor.toArray()
    rows.written += cursor.rowsWritten
    rows.read += cursor.rowsRead
    return { toArray: () => found }
  }
  ofStorage.setAlarm = function (at) {
    rows.written++
    return setAlarm.call(this, at)
  }
  counting = true
}

export class StoreObject extends Real {
  constructor(ctx, env) {
    if (!counting) count(ctx.storage)
    super(ctx, env)
  }
}

// Here the Worker and its objects share one isolate, and so this module's count.
export default {
  fetch: (request, env) => (request.url.endsWith('/rows') ? Response.json(rows) : worker.fetch(request, env)),
}
