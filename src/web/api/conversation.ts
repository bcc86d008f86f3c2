import * as z from 'zod'
import { storable } from '../../domain/loose.ts'
import { LONGEST_MESSAGE } from '../../domain/texts/template.ts'
import { dismissReplies, listWaiting, REPLY_CURSOR, showReply } from '../../engine/conversation/kept.ts'
import { chatLink, optInLink } from '../../engine/conversation/keyword.ts'
import { writeToBuyer } from '../../engine/conversation/person.ts'
import { showMessage } from '../../engine/reports/buyer.ts'
import { refuse } from '../http/errors.ts'
import { phoneInPath, requirePhone } from './input.ts'
import { reply } from './reply.ts'
import { storeRoute } from './route.ts'
import { limit, message, WRONG_CURSOR } from './schemas.ts'

/** What a person may write to a buyer, here and on the buyer's page. */
export const writtenText = z
  .string('expected a text')
  .overwrite(storable)
  .trim()
  .min(1, 'expected a text')
  .max(LONGEST_MESSAGE, `expected ${LONGEST_MESSAGE} characters or fewer`)

const waiting = reply.extend({ phone: z.string(), name: z.string().nullable(), chat_url: z.string() })

const LACKS = {
  keyword: 'the store has no keyword; set opt_in_keyword',
  phone: "the sender did not tell the store's own number; give it as ?phone=",
}

export const conversationRoutes = [
  storeRoute({
    method: 'get',
    path: '/replies',
    summary: 'List the replies that nobody has answered, newest first',
    role: 'staff',
    query: z.strictObject({ limit, cursor: z.string().regex(REPLY_CURSOR, WRONG_CURSOR).optional() }),
    answer: z.object({ replies: z.array(waiting), next_cursor: z.string().nullable() }),
    async handle({ store, query }) {
      const { replies, next } = await listWaiting(store, query.limit, query.cursor)
      return {
        replies: replies.map((one) => ({
          phone: one.phone,
          name: one.name,
          ...showReply(one),
          chat_url: chatLink(one.phone),
        })),
        next_cursor: next,
      }
    },
  }),
  storeRoute({
    method: 'post',
    path: '/contacts/:phone/replies/dismiss',
    summary: "Take a buyer's replies off the waiting list, without answering",
    role: 'staff',
    audit: 'reply.decide',
    answer: z.object({ dismissed: z.boolean() }),
    handle: (call) => dismissReplies(call.store, phoneInPath(call)).then(() => ({ dismissed: true })),
  }),
  storeRoute({
    method: 'post',
    path: '/contacts/:phone/messages',
    summary: "Send a person's own words to a buyer",
    role: 'staff',
    audit: 'message.send',
    json: z.object({ text: writtenText.describe('Sent as it is, and never read as a template') }),
    answer: message,
    status: 201,
    async handle(call) {
      const queued = await writeToBuyer(call.store, phoneInPath(call), call.body.text)
      return queued ? showMessage(queued) : refuse(409, 'the buyer has opted out, so nothing can be sent to them')
    },
  }),
  storeRoute({
    method: 'get',
    path: '/opt-in',
    summary: 'Give the link and the QR code that send the opt-in keyword',
    role: 'owner',
    query: z.strictObject({
      phone: z.string().max(100).describe("The store's own number, if the sender does not tell it").optional(),
    }),
    answer: z.object({ keyword: z.string(), phone: z.string(), url: z.string(), qr_svg: z.string() }),
    async handle({ store, query }) {
      const link = await optInLink(store, query.phone && requirePhone(store, query.phone))
      return link.lacks ? refuse(409, LACKS[link.lacks]) : link
    },
  }),
]
