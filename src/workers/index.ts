// The Worker has 10 ms of CPU on the free plan, so it reads no settings, and only finds the object that does the work.
import { getPath } from 'hono/utils/url'
import { errorText } from '../engine/store/log.ts'
import { storeOfPath } from '../web/http/paths.ts'
import { deliver } from './deliver.ts'
import { type Env, FRONT, objectOf, unavailable } from './env.ts'

export { StoreObject } from './store-object.ts'

export default {
  async fetch(request, env): Promise<Response> {
    // The path as the routes will read it, with its escapes undone.
    const path = getPath(request)
    const name = storeOfPath(path) ?? FRONT
    return deliver(request, path, (copy) => objectOf(env, name).fetch(copy)).catch((fault: unknown) =>
      unavailable(`${errorText(fault)}. Try again`),
    )
  },

  async scheduled(_, env): Promise<void> {
    await objectOf(env, FRONT).pokeAll()
  },
} satisfies ExportedHandler<Env>
