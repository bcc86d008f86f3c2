// The Worker has 10 ms of CPU on the free plan, so it only finds the object that does the work.
import { getPath } from 'hono/utils/url'
import { errorText } from '../engine/store/log.ts'
import { ConfigError } from '../settings/load.ts'
import { DEFAULT_STORE } from '../settings/settings.ts'
import { configOf, type Env, FRONT, log, objectOf } from './env.ts'

export { StoreObject } from './store-object.ts'

const NAMES_A_STORE = /^\/(?:webhook\/(?:yampi|whapi)|(?:api|admin)\/stores(?=\/.))(?:\/([^/]+)|\/?$)/

function objectName(env: Env, request: Request): string {
  // The path as the routes will read it, with its escapes undone.
  const match = NAMES_A_STORE.exec(getPath(request))
  const id = match && (match[1] ?? DEFAULT_STORE)
  return id && configOf(env).stores.has(id) ? id : FRONT
}

export default {
  async fetch(request, env): Promise<Response> {
    try {
      configOf(env)
      return await objectOf(env, objectName(env, request)).fetch(request)
    } catch (fault) {
      const error = fault instanceof ConfigError ? fault.message : `${errorText(fault)}. Try again`
      log('error', error)
      return Response.json({ status: 'unhealthy', message: error, error }, { status: 503 })
    }
  },

  async scheduled(_, env): Promise<void> {
    const watched = [...configOf(env).stores.values()].filter(({ yampiKeys }) => yampiKeys)
    await Promise.allSettled(watched.map(({ id }) => objectOf(env, id).poke()))
  },
} satisfies ExportedHandler<Env>
