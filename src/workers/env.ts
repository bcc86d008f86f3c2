import { jsonLine, type Log } from '../engine/store/log.ts'
import type { StoreObject } from './store-object.ts'

export interface Env {
  STORES: DurableObjectNamespace<StoreObject>
}

/** The object for what belongs to no store. No store can have this id. */
export const FRONT = '.front'

export const log: Log = (level, message, details) => console.log(jsonLine(level, message, details))

/** A new stub each time: one that has met a reset stays broken. */
export const objectOf = (env: Env, name: string) => env.STORES.getByName(name)

export function unavailable(error: string): Response {
  log('error', error)
  return Response.json({ status: 'unhealthy', message: error, error }, { status: 503 })
}
