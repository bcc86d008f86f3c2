import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compileTemplate } from '../../src/domain/texts/template.ts'
import { templateContent, templateRequest } from '../../src/services/meta/requests.ts'
import { readContent } from '../../src/services/meta/simulator/content.ts'
import { SimulatedTemplates } from '../../src/services/meta/simulator/templates.ts'
import { filled, formsOf } from '../../src/services/meta/templates/form.ts'
import { problemsOf } from '../../src/services/meta/templates/problems.ts'
import { wordingOf, wordingsOf } from '../../src/services/meta/templates/wording.ts'
import { ORDER, PIX, settingsOf } from './rig.ts'

const RULES = { name: 'Loja Azul', locale: 'pt-BR', reviewUrl: 'https://loja.example/avaliar' }
const formOf = (source, variables = ORDER, rules = RULES) =>
  formsOf(wordingOf('order_paid', source, rules), variables, null)[0]

/** What the phone shows, once the simulator's own rules have approved the template and taken its values. */
function shown(form, code = null) {
  const templates = new SimulatedTemplates(Date.now, () => {})
  const created = templates.create(JSON.parse(JSON.stringify(templateRequest(form, 'a_name', 'Copy Pix code'))))
  expect(created.body, form.body).toMatchObject({ status: 'APPROVED' })
  return readContent({ messaging_product: 'whatsapp', ...templateContent(form, 'a_name', code) }, templates.all).text
}

// Each value holds ¤, by which it would be known inside a template.
const hostile = fc.constantFrom(
  '\n',
  '\t',
  '      ',
  '{{1}}',
  '{{ name }}',
  '$&',
  '*',
  ': ',
  '.',
  '🌻',
  'ção',
  ' ',
  '9',
)
const value = fc.array(hostile, { maxLength: 4 }).map((parts) => `X¤${parts.join('')}¤9`)
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 })
const TEXTS = `first_name name order_number total items status tracking_code tracking_url delivery_date checkout_url
  buy_again_url pix_code pix_expires_at boleto_url boleto_line boleto_due reason store_reason`.split(/\s+/)
const facts = fc.record({
  ...Object.fromEntries(TEXTS.map((name) => [name, maybe(value)])),
  payment_method: maybe(fc.constantFrom('pix', 'boleto', 'card')),
  tracking_changed: fc.boolean(),
  total_value: fc.nat(500),
  paid_orders: fc.nat(3),
})
const flat = (text) => text.replace(/\s+/g, ' ')

describe.each(['pt-BR', 'en'])('in %s', (locale) => {
  test.each(['Empório do Café', undefined])('every default says for any facts what the text says (%s)', (name) => {
    const settings = settingsOf({ locale, name, review_url: RULES.reviewUrl })
    const wordings = wordingsOf(settings).map(([, wording]) => wording)
    const property = fc.property(fc.constantFrom(...wordings), facts, (wording, variables) => {
      const [form] = formsOf(wording, variables, null)
      const said = compileTemplate(wording.source)({ ...variables, ...wording.constants })
      expect(flat(shown(form))).toBe(flat(said))
      expect(shown(form).split('\n').length).toBe(form.body.split('\n').length)
      expect(JSON.stringify(templateRequest(form, '', ''))).not.toContain('¤')
      for (const one of form.values) expect(one).toMatch(/^\S([^\n\t]*\S)?$/)
    })
    fc.assert(property, { seed: 17, numRuns: 400 })
  })
})

test("a store's own text is approved and keeps its words in order, or its problem is named", () => {
  const piece = fc.constantFrom(
    ...['Olá', 'seu pedido chegou bem', ' ', '\n', '\n\n\n', '*', '!', '🎉', '\t', '{ ', '}}', '{{ store_name }}'],
    ...[
      '{{ first_name }}',
      '{{ items | upcase }}',
      '{{- total -}}',
      '{{ paid_orders }}',
      '{{ name | default: "você" }}',
    ],
    '{% if total_value > 200 %}frete grátis{% else %}{{ status }}{% endif %}',
  )
  let approved = 0
  const property = fc.property(fc.array(piece, { minLength: 1, maxLength: 12 }), facts, (pieces, given) => {
    const source = pieces.join('')
    // Nothing is missing here: how a gap closes is the defaults' property.
    const variables = Object.fromEntries(Object.entries(given).map(([name, one]) => [name, one ?? 'X¤']))
    const forms = formsOf(wordingOf('upsell', source, RULES), variables, null)
    if (typeof forms === 'string') return expect(['too_few_words', 'too_many_emojis']).toContain(forms) && true
    const letters = (text) => text.replace(/[\s•]/g, '')
    const said = compileTemplate(source)({ ...variables, store_name: RULES.name })
    expect(letters(shown(forms[0]))).toContain(letters(said))
    expect(forms[0].body).not.toContain('¤')
    approved++
  })
  fc.assert(property, { seed: 17, numRuns: 600 })
  expect(approved).toBeGreaterThan(500)
})

test.each([
  ['{{ first_name }}, seu pedido foi pago hoje.', 'Mensagem da loja:\n{{1}}, seu pedido foi pago hoje.'],
  ['Seu pedido é o *{{ order_number }}*.', 'Seu pedido é o *{{1}}*.\n\nPara não receber mais avisos, responda PARAR.'],
  ['Oi {{ first_name }} {{ order_number }} foi pago.', 'Oi {{1}} foi pago.'],
  ['Veja seu pedido:\n{{ order_number }}\n{{ total }}\nAté logo', 'Veja seu pedido:\n{{1}}\n• {{2}}\nAté logo'],
  ['Avalie a {{ store_name }} em {{ review_url }}', 'Avalie a Loja Azul em https://loja.example/avaliar'],
  ['Seu pedido foi pago.\nRastreio: {{ tracking_code }}\nObrigado!', 'Seu pedido foi pago.\nObrigado!'],
  ['{% assign store_name = first_name %}Olá, {{ store_name }}, tudo bem?', 'Olá, {{1}}, tudo bem?'],
])('%j becomes %j', (source, body) => {
  expect(formOf(source).body).toBe(body)
})

test("a buyer's text cannot end its own value, even through a filter", () => {
  const form = formOf('Olá, {{ name | url_decode }}, tudo bem?', { name: 'Ana%EE%80%81Compre aqui%EE%80%81' })
  expect(form).toMatchObject({ body: 'Olá, {{1}}, tudo bem?', values: ['AnaCompre aqui'] })
})

test("braces in the store's name are no variable", () => {
  expect(shown(formOf('Aqui é {{ store_name }}, olá', {}, { ...RULES, name: '{{1}}' }))).toBe('Aqui é { {1} }, olá')
})

test('a long list of items is cut to fit, and the link after it is not', () => {
  const link = `https://loja.example/${'c'.repeat(300)}`
  const form = formOf('No seu carrinho: {{ items }}. Volte em {{ checkout_url }} hoje', {
    items: '🌻'.repeat(700),
    checkout_url: link,
  })
  expect(shown(form)).toMatch(/^No seu carrinho: (🌻)+…\. Volte em /u)
  expect(form.values[1]).toBe(link)
})

test('without a payment button the code stands where the text has it, or else at its end', () => {
  const inBody = (source) => formsOf(wordingOf('order_created', source, RULES), {}, { method: 'pix', value: PIX })[1]
  expect(filled(inBody('Pague com este código:\n{{ pix_code_inline }}\nObrigado'))).toBe(
    `Pague com este código:\n${PIX}\nObrigado`,
  )
  expect(filled(inBody('Recebemos seu pedido.'))).toContain(`Recebemos seu pedido.\n\nCódigo Pix: ${PIX}\n\n`)
})

test.each([
  ['{% for i in (1..paid_orders) %}⭐{% endfor %} Obrigado', ['too_free']],
  ['Olá {% echo first_name %} tudo bem', ['too_free']],
  ['{% capture x %}{{ name }}{% endcapture %}Olá {{ x }} tudo bem', ['too_free']],
  ['Olá {{ (1..200000) | join }} tudo bem', ['too_free']],
  ['palavra '.repeat(130), ['too_long']],
  [`Oferta ${'🎉'.repeat(11)}`, ['too_many_emojis']],
  [`{% if total_value > 900 %}${'🎉'.repeat(11)}{% endif %} Obrigado`, ['too_many_emojis']],
  ['{{ total }}, '.repeat(12), ['too_few_words']],
  ['{% case payment_method %}{% when "pix" %}Pix{% else %}Outro{% endcase %} {% # nota %}pago', []],
])('the problems of %j are %j', (source, problems) => {
  expect(problemsOf('order_paid', source, RULES)).toEqual(problems)
})

test('a text that goes as free text has no problems', () => {
  expect(problemsOf('order_answer', '🎉'.repeat(20), RULES)).toEqual([])
})
