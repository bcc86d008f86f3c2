import { Hono } from 'hono'
import { CHOICES, dismissUnsure, setConsent } from '../../../engine/consent/choice.ts'
import { eraseBuyer } from '../../../engine/consent/erase.ts'
import { dismissReplies } from '../../../engine/conversation/kept.ts'
import { writeToBuyer } from '../../../engine/conversation/person.ts'
import { writtenText } from '../../api/conversation.ts'
import { asLine, LONGEST_SOURCE, oneOf, phoneInPath, readFields, requireOneOf } from '../input.ts'
import { buyerPath } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import { finish } from '../render.tsx'
import { allow, audited } from '../security/roles.ts'
import { type Dashboard, wordsFor } from '../view.ts'
import { buyerPage } from './page.tsx'
import { buyerWords } from './words.ts'

export const buyerActions = new Hono<Dashboard>()
  .post('/buyers/:phone/consent', allow('staff'), audited('consent.record'), async (c) => {
    const [phone, field] = [phoneInPath(c), await readFields(c)]
    const consent = requireOneOf('consent', field('consent'), CHOICES)
    const scope = oneOf('scope', field('scope'), ['all', 'marketing'])
    await setConsent(c.var.store, phone, consent, asLine(field('source'), LONGEST_SOURCE) || 'dashboard', scope)
    return finish(c, buyerPath(phone), scope === 'marketing' ? `marketing_${consent}` : consent)
  })
  .post('/buyers/:phone/reply', allow('staff'), audited('reply.decide'), async (c) => {
    const [{ store }, phone, field] = [c.var, phoneInPath(c), await readFields(c)]
    const decision = requireOneOf('decision', field('decision'), ['stop', 'marketing', 'keep'])
    if (decision === 'keep') await dismissUnsure(store, phone)
    else await setConsent(store, phone, 'opted_out', 'unsure reply', decision === 'stop' ? 'all' : 'marketing')
    const done = { stop: 'opted_out', marketing: 'marketing_opted_out', keep: 'kept' }[decision]
    return finish(c, field('from') === 'buyer' ? buyerPath(phone) : '/replies', done)
  })
  .post('/buyers/:phone/messages', allow('staff'), audited('message.send'), async (c) => {
    const [phone, typed, { write }] = [phoneInPath(c), (await readFields(c))('text'), wordsFor(c, buyerWords)]
    const refuse = (text: string, status: 400 | 409) =>
      buyerPage(c, { typed: { text: typed }, errors: { text } }, status)
    // A form sends each line break as two characters.
    const { data: text } = writtenText.safeParse(typed.replaceAll('\r\n', '\n'))
    if (!text) return refuse(write.wrongLength, 400)
    const message = await writeToBuyer(c.var.store, phone, text)
    return message ? finish(c, buyerPath(phone), 'written') : refuse(write.optedOut, 409)
  })
  .post('/buyers/:phone/dismiss', allow('staff'), audited('reply.decide'), async (c) => {
    const upTo = Number((await readFields(c))('up_to'))
    await dismissReplies(c.var.store, phoneInPath(c), upTo > 0 && Number.isSafeInteger(upTo) ? upTo : undefined)
    return finish(c, '/replies', 'needs_no_answer')
  })
  .post('/buyers/:phone/erase', audited('buyer.erase'), async (c) => {
    const [phone, field] = [phoneInPath(c), await readFields(c)]
    if (field('confirm') !== 'yes') turnAway(400, ({ errors }) => errors.notConfirmed)
    await eraseBuyer(c.var.store, phone)
    return finish(c, buyerPath(phone), 'erased')
  })
