// A campaign that has finished, and a holdout's comparison. Both say that they are invented.
import { enrol } from '../../database/earnings.ts'
import { saveNote } from '../../database/notes.ts'
import { DAY, HOUR } from '../../domain/time/duration.ts'
import { audienceOfBuyers } from '../../engine/campaigns/audience.ts'
import { controlCampaign } from '../../engine/campaigns/control.ts'
import { saveDraft } from '../../engine/campaigns/draft.ts'
import type { Comparison } from '../../engine/lift/holdout.ts'
import type { Store } from '../../engine/store/store.ts'
import { sampleOrder, webhookBody } from '../../services/yampi/samples.ts'
import { type Happening, whoIs } from './week.ts'

const NOTICE = {
  name: 'Semana do Café (exemplo inventado)',
  text: 'Oi, {{ first_name }}! Começou a *Semana do Café* na {{ store_name }}: todos os coadores com 20% de desconto até domingo.',
  image: null,
  sendAt: null,
  lifetime: DAY,
}

async function sendCampaign(store: Store): Promise<void> {
  const audience = await audienceOfBuyers(store, {})
  if (audience) await controlCampaign(store, (await saveDraft(store, NOTICE, audience)).id, 'start')
}

/** One kind has an answer, and for the other it is too early. */
const GROUPS = [
  { kind: 'cart_reminder', held_out: 0, buyers: 640, paid: 141 },
  { kind: 'cart_reminder', held_out: 1, buyers: 160, paid: 19 },
  { kind: 'payment_reminder', held_out: 0, buyers: 118, paid: 52 },
  { kind: 'payment_reminder', held_out: 1, buyers: 27, paid: 10 },
] as const

/** It takes months of buyers, so its rows are written and not played. */
const inventComparison = (store: Store) =>
  store.write(async (tx) => {
    const [since, until] = [store.now() - 90 * DAY, store.now()]
    await saveNote(tx, 'comparison', { id: 1, percent: 20, since, until, invented: true } satisfies Comparison)
    for (const { kind, held_out, buyers, paid } of GROUPS) {
      for (let place = 0; place < buyers; place++) {
        const [buyer, paid_cents] = [`invented ${held_out} ${place}`, place < paid ? 16_490 : null]
        await enrol(tx, { buyer, kind, comparison: 1, held_out, due_at: since, paid_cents })
      }
    }
  })

export function inventCampaign(end: number): Happening[] {
  const start = end - 3 * DAY
  const orders = [0, 2, 7].map((buyer) => {
    const at = start + (buyer + 1) * HOUR
    const order = { ...whoIs(buyer), number: String(1700003000000100 + buyer), total: 89.9 + 20 * buyer }
    return { at, body: webhookBody('order.paid', sampleOrder({ ...order, history: [['paid', at]] }), at) }
  })
  return [{ at: start, act: sendCampaign }, { at: start, act: inventComparison }, ...orders]
}
