import { fields, line, list } from '../../domain/loose.ts'
import type { Kind } from '../../domain/messages/kinds.ts'
import { likelyAddress } from '../../domain/peers.ts'
import { isOfAnotherCountry } from '../../domain/phones/clean.ts'
import type { Memory, Outgoing, Sender, SendResult } from '../../domain/sender.ts'
import { DAY, MINUTE } from '../../domain/time/duration.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import type { Transport } from '../http/transport.ts'
import { blamesButton, failedSend } from './failures.ts'
import { accessOf, createGraph, errorOf } from './graph.ts'
import { createHook } from './hook.ts'
import { askNumber, channelOf, readNumber } from './number.ts'
import { messageRequest, templateContent, textContent } from './requests.ts'
import { type Form, filled, LONGEST_BODY } from './templates/form.ts'
import { createLibrary, type Need } from './templates/library.ts'
import { testWording, wordingOf } from './templates/wording.ts'

/** Less a minute, so that it does not close under a message on its way. */
const WINDOW = DAY - MINUTE
/** These only ever answer a buyer, so the window is open. */
const ANSWERS: Kind[] = ['opt_out_confirmation', 'opt_in_confirmation', 'order_answer']
const ONLY_IN_WINDOW: Kind[] = ['staff_message', 'pix_code', 'boleto_line']
const LONGEST_PAUSE = 500

interface Tools {
  transport: Transport
  now: () => number
  memory: Memory
  log: (level: 'info' | 'warn', message: string, details?: object) => void
}

export function createMetaSender(settings: StoreSettings, { transport, now, memory, log }: Tools): Sender {
  const access = accessOf(settings)
  const graph = createGraph(access, transport)
  const library = createLibrary({ graph, wabaId: access.wabaId, rules: settings, memory, now, log })

  const isAbroad = (phone: string) => isOfAnotherCountry(phone, settings.country)

  const post = async (message: Outgoing, content: object, said: string, form?: Form) => {
    const request = messageRequest(message, settings.id, content, form)
    const answer = await graph('POST', `/${access.phoneId}/messages`, request)
    const id = answer.ok ? line(fields(list(fields(answer.json).messages)[0]).id, 500) : null
    const text = said === message.text ? undefined : said
    const result: SendResult = id
      ? { outcome: 'accepted', id, text }
      : failedSend(answer, now(), isAbroad(message.phone))
    return { result, error: errorOf(answer) }
  }

  async function sendText(message: Outgoing): Promise<SendResult> {
    const { text, code } = message
    const said = code && !text.includes(code.value) ? `${text}\n\n${code.value}` : text
    return (await post(message, textContent(said), said)).result
  }

  async function sendTemplate(message: Outgoing, need: Need): Promise<SendResult> {
    const startedAt = now()
    const found = await library.find(need)
    if (!('form' in found)) return found
    // A STOP or a payment may have come while Meta was being asked, so the message is judged again.
    if (now() - startedAt > LONGEST_PAUSE) return { outcome: 'put_off', detail: 'its template is ready', until: now() }
    const { form, name } = found
    const said = filled(form)
    if (said.length > LONGEST_BODY)
      return { outcome: 'rejected', detail: `with its values it is over Meta's ${LONGEST_BODY} characters` }
    const { result, error } = await post(message, templateContent(form, name, message.code), said, form)
    if (form.button?.type === 'payment' && blamesButton(error) && result.outcome === 'rejected')
      return sendTemplate(message, { ...need, withoutPaymentButton: true })
    if (result.outcome === 'awaits_review') await library.hold(form.key, error.words)
    return result
  }

  async function send(message: Outgoing): Promise<SendResult> {
    const { kind, step, code, madeFrom, heardAt } = message
    const inWindow = heardAt !== null && now() - heardAt < WINDOW
    if (ANSWERS.includes(kind)) return sendText(message)
    if (kind === 'test_message' && !inWindow)
      return sendTemplate(message, { step, code: null, variables: {}, wording: testWording(settings) })
    if (madeFrom && kind !== 'test_message' && !ONLY_IN_WINDOW.includes(kind)) {
      const wording = wordingOf(kind, madeFrom.template.source, settings)
      return sendTemplate(message, { step, code, variables: madeFrom.variables, wording })
    }
    if (inWindow) return sendText(message)
    return { outcome: 'rejected', detail: "Meta takes a free text only within 24 h of the buyer's last message" }
  }

  return {
    name: 'meta',
    carriesCodes: true,
    needsReplyTimes: true,
    risksBan: false,
    hook: createHook({ store: settings.id, phoneId: access.phoneId, isAbroad, hold: library.hold }, access, now),
    send,
    likelyAddress,
    health: async () => channelOf(await askNumber(graph, access.phoneId)),
    async reach() {
      const answer = await askNumber(graph, access.phoneId)
      if (!answer.ok) return undefined
      const { status, buyersADay } = readNumber(answer.json)
      return { locked: status === 'RESTRICTED', buyersADay }
    },
    upkeep: library.upkeep,
  }
}
