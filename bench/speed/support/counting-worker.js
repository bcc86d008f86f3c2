// Stands around the bundle, and counts what Cloudflare bills as written rows: rows, index entries and alarms.
import worker, { StoreObject as Real } from './index.js'

let [written, counting] = [0, false]

function count(storage) {
  const [ofSql, ofStorage] = [Object.getPrototypeOf(storage.sql), Object.getPrototypeOf(storage)]
  const [{ exec }, { setAlarm }] = [ofSql, ofStorage]
  ofSql.exec = function (...query) {
    const cursor = exec.apply(this, query)
    const rows = cursor.toArray()
    written += cursor.rowsWritten
    return { toArray: () => rows }
  }
  ofStorage.setAlarm = function (at) {
    written++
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
  fetch: (request, env) => (request.url.endsWith('/written') ? Response.json(written) : worker.fetch(request, env)),
}
