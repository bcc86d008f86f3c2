import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { EDITABLE_KINDS } from '../../src/domain/messages/kinds.ts'
import { defaultText } from '../../src/domain/texts/defaults/index.ts'
import { describeWarning } from '../../src/settings/problems.ts'
import { settleStore } from '../../src/settings/saved.ts'
import { textSlips } from '../../src/settings/slips.ts'
import { warningsOf } from '../../src/settings/warnings.ts'
import { defaultStore, faultsOf, load } from './settings.ts'

const file = (name) => readFileSync(`test/cases/settings/${name}.yaml`, 'utf8')
const paid = (text) => `messages:\n  order_paid:\n    text: ${text}`
const warnings = (yaml, env) =>
  load(yaml, env)
    .warnings.filter(({ problem }) => problem.code !== 'no_name')
    .map((warning) => describeWarning(warning))

describe('a slip in the file', () => {
  test.each([
    ['curly-name', 'name (line 1): it is wrapped in curly quotes'],
    ['currency-twice', 'twice; remove R$'],
    ['backslash-n-plain', '\\n is not how a line break is written'],
    ['hash-coupon', 'text (line 3): its # starts a comment, so "#VOLTE10 na próxima compra" is left out'],
    ['placeholder-single', 'write {{ first_name }} in place of {nome}'],
    ['placeholder-numbered', 'nothing fills in {{1}}'],
    ['retention-6m', '6m is 6 minutes'],
  ])('%s starts, with a warning', (name, words) =>
    expect(warnings(file(name))).toEqual([expect.stringContaining(words)]),
  )

  test.each([
    ['Cupom # VOLTE10', 'is left out'],
    ['#promo de hoje', 'is left out'],
    ['"Oi, [NOME]"', '{{ first_name }} in place of [NOME]'],
    ['"Oi, %nome%"', '{{ first_name }} in place of %nome%'],
    ['"Oi, <nome do cliente>"', '{{ first_name }} in place of'],
    ['"Oi, $nome"', '{{ first_name }} in place of $nome'],
    ['"Pedido {numero_pedido}"', '{{ order_number }} in place of'],
    ['"Veja {Link de Rastreio}"', '{{ tracking_url }} in place of'],
    ['"Oi, {0}"', 'nothing fills in {0}'],
    ['"Oi, %s"', 'nothing fills in %s'],
    ["'Oi\\nTchau'", '\\n is not'],
    ['"Oi<br>Tchau"', '<br> is not'],
    ['“Pago, {{ first_name }}!”', 'curly quotes'],
    ['"Total R$ *{{total}}*"', 'remove R$'],
    ['"São {{ total }} reais"', 'remove reais'],
    ['"OlÃ¡"', 'wrong encoding'],
    ['"{% for a in (1..220) %}{% for b in (1..220) %}x{% endfor %}{% endfor %}"', 'fails on a sample order'],
  ])('the text %s earns: %s', (text, words) => expect(warnings(paid(text))).toEqual([expect.stringContaining(words)]))

  test.each([
    'Pago! # thanks the buyer',
    '"Use o cupom #VOLTE10: 10% só hoje, 5%sem juros"',
    '"Frete grátis acima de R$ 200. Total: {{ total }}, ou R$ {{ total_value }}"',
    '"Ela disse “oi” [risos] <3 https://a.example/%C3%A9%s#pedido#"',
    '"SÃO PAULO\\nIRMÃ"',
    '"{% if total %}{{ total }}{% endif %}"',
  ])('the text %s earns none', (text) => expect(warnings(paid(text))).toEqual([]))

  test('no default text has one', () => {
    const texts = ['pt-BR', 'en'].flatMap((locale) => EDITABLE_KINDS.map((kind) => defaultText(kind, locale) ?? ''))
    expect(texts.flatMap(textSlips)).toEqual([])
  })

  test('is put right where only one thing can be meant', () => {
    expect(defaultStore(file('curly-name')).name).toBe('Empório Exemplo')
    expect(defaultStore('timezone: “America/Manaus”').timezone).toBe('America/Manaus')
    const [{ text }] = defaultStore(file('backslash-n-plain')).messages.order_paid
    expect(text({ first_name: 'Ana' })).toBe('Olá, Ana!\nSeu pedido está pago.')
    expect(load('brand_color: #0B5').brandColor).toBe('#00bb55')
  })
})

test.each([
  [file('hint-nome'), 'unknown variable, nome; did you mean first_name?'],
  [paid('"{{ codigo_rastreio }}"'), 'did you mean tracking_code?'],
  [paid('"{{ nome da loja }}"'), 'did you mean'],
  [paid('"{{ first_name | default: “cliente” }}"'), 'curly quotes'],
  [file('hint-indent'), 'order_paid (line 2): this kind belongs right under messages; check its indentation'],
  ['messages:\n  order_paid:\n  text: Oi', 'belongs under a message kind'],
  ['messages:\n  retention: 30d', 'indent it less'],
  ['mensagens: {}', 'did you mean messages?'],
  ['retention: 6 meses', 'such as 90d'],
])('%j is refused with advice that fits', (yaml, words) => expect(faultsOf(yaml)[0]).toContain(words))

describe('a pasted secret', () => {
  test.each([
    ['Bearer abc', '"Bearer" before it'],
    ['Authorization: bearer abc', 'before it'],
    ['WHAPI_TOKEN=abc', 'before it'],
    ['a\u200bbc\u2060', 'invisible'],
    ['"abc"', 'quotes'],
  ])('%j is put right, and not quoted', (pasted, words) => {
    const env = { WHAPI_TOKEN: pasted, YAMPI_WEBHOOK_SECRET: 'k\u200bey' }
    expect(defaultStore('', env)).toMatchObject({ whapi: { token: 'abc' }, yampiSecrets: ['key'] })
    expect(warnings('', env)).toEqual([
      expect.stringMatching(/^YAMPI_WEBHOOK_SECRET: .*invisible/),
      expect.stringContaining(words),
    ])
    expect(warnings('', env).join()).not.toContain('abc')
  })

  test("is put right in a store's block too, where it cannot hide a shared token", () => {
    const yaml = 'stores: {a: {yampi_webhook_secret: s, whapi_token: "${TOKEN}"}}'
    expect(load(yaml, { TOKEN: 'Bearer abc' }).stores.get('a').whapi.token).toBe('abc')
    expect(faultsOf(yaml, { TOKEN: 'Bearer whapi-token' })[0]).toContain('the same as WHAPI_TOKEN')
  })

  test('is left alone when a person made it up', () => {
    expect(load('', { ADMIN_TOKEN: 'Bearer of good news' }).adminToken).toBe('Bearer of good news')
  })
})

test("a store's warnings are its own, and end when an edit replaces the value", () => {
  const config = load(`${file('hash-coupon')}stores: {a: {retention: 6m, yampi_webhook_secret: s, whapi_token: t}}`)
  const codes = (id, edits) => warningsOf(config, settleStore(config, id, {}, edits)).map(({ problem }) => problem.code)
  expect(codes('default')).toEqual(['cut_at_hash', 'no_name'])
  expect(codes('a')).toEqual(['cut_at_hash', 'minutes_not_months', 'no_name'])
  expect(codes('a', { name: 'A', retention: '180d', messages: { order_paid: {} } })).toEqual([])
  expect(describeWarning(config.warnings[1], 'pt-BR')).toContain('stores.a.retention (linha 4): 6m são 6 minutos')
})
