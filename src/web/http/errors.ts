import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { StorageError } from '../../database/database.ts'
import { errorText, type Log } from '../../engine/store/log.ts'

/** Ends the request with what is wrong and how to fix it. */
export function refuse(status: ContentfulStatusCode, message: string): never {
  throw new HTTPException(status, { message })
}

/** The status and the words for any error. Those that are the relay's own fault are logged. */
export function explain(error: unknown, c: Context, log: Log): { status: ContentfulStatusCode; message: string } {
  if (error instanceof HTTPException)
    return { status: error.status, message: error.message || 'the request was refused' }
  log('error', 'a request failed', { method: c.req.method, route: c.req.routePath, error: errorText(error) })
  if (!(error instanceof StorageError)) return { status: 500, message: 'the relay met a fault of its own; see its log' }
  return { status: 503, message: `${errorText(error)}. Check the disk or the database server, and try again` }
}
