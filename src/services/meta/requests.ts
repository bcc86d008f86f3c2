// The bodies that Meta is sent.
import { isMarketing, KINDS } from '../../domain/messages/kinds.ts'
import type { Outgoing } from '../../domain/sender.ts'
import { HOUR, SECOND } from '../../domain/time/duration.ts'
import type { Code, Form } from './templates/form.ts'
import { PHRASES } from './templates/phrases.ts'
import { sampleCode } from './templates/samples.ts'

/** What a tap on "only the code" returns. */
export const CODE_PAYLOAD = 'relay:code'
const LONGEST_TTL = 12 * HOUR

const languageOf = ({ locale }: Form) => locale.replace('-', '_')
export const categoryOf = ({ kind }: Pick<Form, 'kind'>) => (isMarketing(KINDS[kind]) ? 'MARKETING' : 'UTILITY')

const paymentSetting = ({ method, value }: Code) =>
  method === 'pix'
    ? { type: 'pix_dynamic_code', pix_dynamic_code: { code: value } }
    : { type: 'boleto', boleto: { digitable_line: value.replace(/\D/g, '') } }

/** The labels to try on a form's button. Meta fixes a payment button's, and is unclear about its language. */
export function labelsOf({ button, locale }: Form): string[] {
  if (button?.type !== 'payment') return [button ? PHRASES[locale].codeAlone : '']
  return [...new Set([PHRASES.en[button.method].copy, PHRASES[locale][button.method].copy])]
}

export function templateRequest(form: Form, name: string, label: string) {
  const { body, examples, footer, button } = form
  const components: object[] = [
    { type: 'BODY', text: body, example: examples.length > 0 ? { body_text: [examples] } : undefined },
  ]
  if (footer) components.push({ type: 'FOOTER', text: footer })
  if (button) {
    const payment = { type: 'PAYMENT_REQUEST', payment_setting: paymentSetting(sampleCode(button.method)) }
    const own = button.type === 'payment' ? payment : { type: 'QUICK_REPLY' }
    components.push({ type: 'BUTTONS', buttons: [{ ...own, text: label }] })
  }
  const category = categoryOf(form)
  // Without it, a phone that was off gets a dead Pix up to 30 days later.
  const { expires } = KINDS[form.kind]
  const ttl = category === 'UTILITY' && expires <= LONGEST_TTL ? expires / SECOND : undefined
  return { name, language: languageOf(form), category, message_send_ttl_seconds: ttl, components }
}

export function templateContent(form: Form, name: string, code: Code | null) {
  const components: object[] = []
  if (form.values.length > 0)
    components.push({ type: 'body', parameters: form.values.map((text) => ({ type: 'text', text })) })
  if (form.button && code) {
    const [sub_type, parameter] =
      form.button.type === 'payment'
        ? [
            'payment_request',
            { type: 'action', action: { payment_request: { payment_setting: paymentSetting(code) } } },
          ]
        : ['quick_reply', { type: 'payload', payload: CODE_PAYLOAD }]
    components.push({ type: 'button', sub_type, index: '0', parameters: [parameter] })
  }
  return { type: 'template', template: { name, language: { code: languageOf(form) }, components } }
}

// A preview would have WhatsApp open the buyer's cart link, or take part of a Pix code for a link.
export const textContent = (body: string) => ({ type: 'text', text: { preview_url: false, body } })

/** Meta wants the `+` and the ninth digit, whichever form the account goes by. */
export const messageRequest = ({ id, phone }: Outgoing, store: string, content: object, form?: Form) => ({
  messaging_product: 'whatsapp',
  recipient_type: 'individual',
  to: phone,
  biz_opaque_callback_data: ['relay', store, id, form?.key, form?.button?.type].filter(Boolean).join(':'),
  ...content,
})

/** What a status returns of our message. Another program may send from the same number, with data of its own. */
export function readCallback(data: unknown, store: string) {
  const [relay, owner, id = '', formKey, button] = typeof data === 'string' ? data.split(':', 5) : []
  const isOurs = relay === 'relay' && owner === store && /^\d{1,15}$/.test(id)
  return isOurs ? { messageId: Number(id), formKey, hasPaymentButton: button === 'payment' } : undefined
}
