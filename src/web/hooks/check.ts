import type { Context, MiddlewareHandler } from 'hono'
import { SENDERS } from '../../domain/sender.ts'
import { answerOf, CHECK_HEADER } from '../../engine/setup/reach.ts'
import type { Store } from '../../engine/store/store.ts'

const HOOKS = ['yampi', ...SENDERS] as const

/** Answers set-up and `doctor` at a hook's own address, and passes on every other request. */
export const answerCheck =
  (storeOf: (c: Context) => Store | Promise<Store>): MiddlewareHandler =>
  async (c, next) => {
    const [fingerprint, hook] = [c.req.header(CHECK_HEADER), HOOKS.find((name) => name === c.req.param('hook'))]
    return fingerprint && hook ? c.json(answerOf((await storeOf(c)).settings, hook, fingerprint)) : next()
  }
