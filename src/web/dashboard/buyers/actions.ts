import { Hono } from 'hono'
import { CHOICES, dismissUnsure, setConsent } from '../../../engine/consent/choice.ts'
import { eraseBuyer } from '../../../engine/consent/erase.ts'
import { asLine, LONGEST_SOURCE, phoneInPath, readFields, requireOneOf } from '../input.ts'
import { buyerPath } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import { finish } from '../render.tsx'
import { allow, audited } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'

export const buyerActions = new Hono<Dashboard>()
  .post('/buyers/:phone/consent', allow('staff'), audited('consent.record'), async (c) => {
    const [phone, field] = [phoneInPath(c), await readFields(c)]
    const consent = requireOneOf('consent', field('consent'), CHOICES)
    await setConsent(c.var.store, phone, consent, asLine(field('source'), LONGEST_SOURCE) || 'dashboard')
    return finish(c, buyerPath(phone), consent)
  })
  .post('/buyers/:phone/reply', allow('staff'), audited('reply.decide'), async (c) => {
    const [phone, field] = [phoneInPath(c), await readFields(c)]
    const stops = requireOneOf('decision', field('decision'), ['stop', 'keep']) === 'stop'
    await (stops ? setConsent(c.var.store, phone, 'opted_out', 'unsure reply') : dismissUnsure(c.var.store, phone))
    return finish(c, field('from') === 'buyer' ? buyerPath(phone) : '/replies', stops ? 'opted_out' : 'kept')
  })
  .post('/buyers/:phone/erase', audited('buyer.erase'), async (c) => {
    const [phone, field] = [phoneInPath(c), await readFields(c)]
    if (field('confirm') !== 'yes') turnAway(400, ({ errors }) => errors.notConfirmed)
    await eraseBuyer(c.var.store, phone)
    return finish(c, buyerPath(phone), 'erased')
  })
