import { type Context, Hono } from 'hono'
import { listUnmatched } from '../../../database/unmatched.ts'
import { assignUnmatched, dismissUnmatched } from '../../../engine/consent/unmatched.ts'
import { readPhone } from '../../api/input.ts'
import { asLine, readFields } from '../input.ts'
import { buyerPath } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import { finish } from '../render.tsx'
import { allow, audited } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'

/** The relay keeps asking the sender, and may have matched the LID since the page was made. */
async function waitingLid(c: Context<Dashboard>): Promise<string> {
  const lid = asLine((await readFields(c))('lid'), 200)
  const waiting = await listUnmatched(c.var.store.read, { lid })
  return waiting.length > 0 ? lid : turnAway(409, ({ errors }) => errors.unmatchedGone)
}

export const unmatchedActions = new Hono<Dashboard>()
  .post('/strays/assign', allow('staff'), audited('reply.decide'), async (c) => {
    const typed = (await readFields(c))('phone')
    const phone = readPhone(c.var.store, typed) ?? turnAway(400, ({ errors }) => errors.badPhone)
    await assignUnmatched(c.var.store, { phone, lid: await waitingLid(c), chatId: null })
    return finish(c, buyerPath(phone), 'assigned')
  })
  .post('/strays/dismiss', allow('staff'), audited('reply.decide'), async (c) => {
    await dismissUnmatched(c.var.store, await waitingLid(c))
    return finish(c, '/replies', 'dismissed')
  })
