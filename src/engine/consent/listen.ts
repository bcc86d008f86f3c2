import { findBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { findMessage } from '../../database/messages.ts'
import { changeState } from '../../database/stores.ts'
import { insertUnmatched } from '../../database/unmatched.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import { readReply } from '../../domain/replies/reading.ts'
import { DAY, SECOND } from '../../domain/time/duration.ts'
import type { Reply } from '../../services/whapi/inbound.ts'
import { errorText } from '../store/log.ts'
import type { Hash, Store } from '../store/store.ts'
import { awaitSends } from './choice.ts'
import { asBuyer, hearReplies, type Sender } from './replies.ts'
import { traceLid } from './unmatched.ts'

const LONGEST_READ = 4096
const LONGEST_KEPT = 500

async function senderOf(tx: Session, hash: Hash, { from, quotedId }: Reply): Promise<Sender | null> {
  const phone =
    from.phone ??
    (from.lid ? (await findBuyer(tx, { lid: from.lid }))?.phone : null) ??
    (quotedId ? (await findMessage(tx, { sender_id: quotedId }))?.phone : null)
  return phone ? asBuyer(tx, hash, { ...from, phone }) : null
}

/** Reads a reply and stores what it asks for. One that asks for nothing leaves no trace. */
export async function listen(store: Store, reply: Reply): Promise<void> {
  const reading = readReply(reply.text.slice(0, LONGEST_READ))
  if (reading === 'none') return
  const [hash, now, { lid }] = [await store.hasher(), store.now(), reply.from]
  // A date far ahead would outrank every later reply.
  const at = reply.at !== null && reply.at < now + DAY ? reply.at : now
  const text = reading === 'unsure' ? reply.text.slice(0, LONGEST_KEPT).replace(/[\0\p{Cs}]/gu, '') : ''
  const heard = { id: hash(`${reply.id ?? at} ${reply.at} ${lid} ${reading}`), reading, text, at }

  const sender = await store.write(async (tx) => {
    const sender = await senderOf(tx, hash, reply)
    if (sender) await hearReplies(store, tx, hash, sender, [heard])
    else if (lid) {
      await insertUnmatched(tx, { ...heard, lid })
      await changeState(tx, (state) => Object.assign(state.chores, { strays: now + 5 * SECOND }))
    }
    return sender
  })
  store.log('info', 'reply', { reading, from: sender ? maskPhones(sender.phone) : 'a LID without a phone' })
  await store.wake()

  if (sender && reading === 'stop') await awaitSends(store, hash(sender.phone))
  if (sender || !lid) return
  const tracing = traceLid(store, lid).catch((error) =>
    store.log('warn', 'a LID was not traced', { error: errorText(error) }),
  )
  // The stray is stored and already guards every send, so a slow look-up need not delay the answer.
  await Promise.race([tracing, store.sleep(2 * SECOND)])
}
