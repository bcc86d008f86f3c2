// What a message would show on the phone, or the error that Meta answers instead.
import { type Fields, fields, list } from '../../../domain/loose.ts'
import type { SimulatedTemplate } from './templates.ts'

export interface Content {
  text: string
  /** Null for a free text. */
  template: SimulatedTemplate | null
  /** What its payment button copies. */
  copies: string | null
  /** What a tap on its quick reply returns. */
  payload: string | null
}

const NOT_SENT: Record<string, number> = { PAUSED: 132015, DISABLED: 132016 }

function readButton(template: SimulatedTemplate, given: Fields): Pick<Content, 'copies' | 'payload'> | number {
  const { type, text } = template.buttons[Number(given.index ?? 0)] ?? {}
  const { action, payload } = fields(list(given.parameters)[0])
  if (given.sub_type !== undefined && given.sub_type !== String(type).toLowerCase()) return 132012
  if (type !== 'PAYMENT_REQUEST') return { copies: null, payload: type ? String(payload ?? text) : null }
  const setting = fields(fields(fields(action).payment_request).payment_setting)
  const line = fields(setting.boleto).digitable_line
  const copies = setting.type === 'boleto' ? line : fields(setting.pix_dynamic_code).code
  if (typeof copies !== 'string' || copies === '') return 131008
  if (setting.type !== fields(template.buttons[0]?.payment_setting).type) return 132012
  return setting.type === 'boleto' && /\D/.test(copies) ? 131009 : { copies, payload: null }
}

function readTemplate({ name, language, components }: Fields, all: SimulatedTemplate[]): Content | number {
  const template = all.find((one) => one.name === name && one.language === fields(language).code)
  if (template?.status !== 'APPROVED') return NOT_SENT[template?.status ?? ''] ?? 132001
  const part = (type: string) => fields(list(components).find((one) => fields(one).type === type))
  const values = list(part('body').parameters).map((parameter) => String(fields(parameter).text ?? ''))
  if (values.length !== (template.body.match(/\{\{\d+\}\}/g)?.length ?? 0)) return 132000
  if (values.some((value) => value.trim() === '')) return 131008
  if (values.some((value) => /[\n\r\t]| {5}/.test(value))) return 132018
  const text = template.body.replace(/\{\{(\d+)\}\}/g, (_, number) => values[number - 1] ?? '')
  if (text.length > 1024) return 132005
  const button = readButton(template, part('button'))
  return typeof button === 'number' ? button : { text, template, ...button }
}

/** A number is an error's code. */
export function readContent(request: Fields, templates: SimulatedTemplate[]): Content | number {
  if (request.messaging_product !== 'whatsapp' || String(request.biz_opaque_callback_data).length > 512) return 100
  if (request.type === 'template') return readTemplate(fields(request.template), templates)
  const { body } = fields(request.text)
  if (request.type !== 'text' || typeof body !== 'string' || body === '' || body.length > 4096) return 100
  return { text: body, template: null, copies: null, payload: null }
}
