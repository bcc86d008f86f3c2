// One order's life, a question and a STOP, posted to the relay as Yampi and the sender would, and printed as a chat.
import { setTimeout } from 'node:timers/promises'
import { fields, list } from '../../domain/loose.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { type SampleOrder, sampleOrder, webhookBody } from '../../services/yampi/samples.ts'
import { SIGNATURE_HEADER, sign } from '../../services/yampi/signature.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { post } from '../running-relay.ts'
import type { Simulated } from './senders.ts'

// In this area code the account has no ninth digit, which the relay has to find out.
export const PHONE = '+5531900000001'

const bubble = (who: string, text: string) => console.log(`  ${who}\n${text.replace(/^/gm, '  │ ')}\n`)

export async function playStory(url: string, settings: StoreSettings, sender: Simulated): Promise<void> {
  const order: SampleOrder = { phone: PHONE, number: '1700001000000001', history: [] }
  let shown = 0

  async function show(count: number): Promise<void> {
    const deadline = Date.now() + 10 * SECOND
    while (sender.chatOf(PHONE).length < shown + count) {
      if (Date.now() > deadline) throw new Error('The demo waited in vain for a message')
      await setTimeout(10)
    }
    for (const text of sender.chatOf(PHONE).slice(shown)) bubble('Loja Exemplo', text)
    shown = sender.chatOf(PHONE).length
  }

  async function tell(event: string, note: string, alias?: string): Promise<void> {
    if (alias) order.history.push([alias, Date.now()])
    const body = webhookBody(event, sampleOrder(order), Date.now())
    const answer = await post(
      `${url}/webhook/yampi`,
      { [SIGNATURE_HEADER]: sign(body, settings.yampiSecrets[0] ?? '') },
      body,
    )
    console.log(`Yampi: ${event} (${note})`)
    const messages = list(answer.messages).map(fields)
    for (const { kind, reason } of messages) if (reason) console.log(`  not sent: ${kind}, ${reason}\n`)
    if (messages.length === 0) console.log(`  nothing sent: ${answer.reason}\n`)
    await show(messages.filter(({ due_at }) => Date.parse(String(due_at)) <= Date.now()).length)
  }

  async function write(text: string): Promise<void> {
    bubble('Maria', text)
    const reply = sender.reply(PHONE, text)
    await post(`${url}/webhook/${settings.sender}`, reply.headers, reply.text)
    await show(1)
  }

  await tell('order.created', 'a Pix order', 'waiting_payment')
  await tell('order.paid', 'which also drops the Pix reminder', 'paid')
  await tell('order.status.updated', 'the same payment again')
  order.trackingCode = 'XX000000000BR'
  await tell('order.status.updated', 'shipped', 'on_carriage')

  await write('oi, cadê meu pedido?')
  await write('PARAR')
  await tell('order.status.updated', 'delivered', 'delivered')
}
