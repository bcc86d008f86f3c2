import { describe, expect, test } from 'vitest'
import { formatMoney } from '../../src/domain/texts/formats.ts'
import { previewMessages } from '../../src/domain/texts/preview.ts'
import { compileTemplate } from '../../src/domain/texts/template.ts'
import { firstName } from '../../src/domain/texts/variables.ts'
import { loadConfig } from '../../src/settings/load.ts'

describe.each(['pt-BR', 'en'])('the default texts in %s', (locale) => {
  const { stores } = loadConfig(
    { YAMPI_WEBHOOK_SECRET: 'a', WHAPI_TOKEN: 'b' },
    `locale: ${locale}\nname: Loja\nreview_url: https://a.example`,
  )
  const texts = previewMessages(stores.get('default'), 0).flatMap(({ kind, steps }) =>
    steps.flatMap((step) => step.texts.map((sample) => ({ kind, ...sample }))),
  )

  test('leave nothing dangling, with all values or none', () => {
    expect(new Set(texts.map(({ kind }) => kind)).size).toBe(17)
    for (const { text } of texts) expect(text).not.toMatch(/undefined|null|: *$| [,.!?]| {2}|#\D|\n{3}|^$/)
  })

  test("greet by first name and give the order's number", () => {
    for (const { kind, situation, text } of texts) {
      if (situation === 'no values' || /pix_code|boleto_line|confirmation/.test(kind)) continue
      expect(text).toMatch(kind === 'cart_reminder' ? /Maria/ : /Maria.*1700001000000001/s)
    }
  })

  test('name the store and say how to opt out, but for a code alone', () => {
    const whole = texts.filter(({ kind }) => !/pix_code|boleto_line/.test(kind))
    expect(whole.filter(({ text }) => !/^\*Loja\*\n.*(PARAR|STOP|VOLTAR|START)\.$/s.test(text))).toEqual([])
  })
})

test.each([
  ['Oi, {{ first_name }}! Tudo bem?', 'Oi! Tudo bem?'],
  ['{{ first_name }}, seu pedido #{{ order_number }} saiu.', 'Seu pedido saiu.'],
  ['Saiu!\nRastreio: {{ tracking_code }}\nObrigado', 'Saiu!\nObrigado'],
  ['Saiu! Acompanhe: https://r.example/{{ tracking_code }}', 'Saiu!'],
  ['Oi, {{ first_name | default: "cliente" }}', 'Oi, cliente'],
])("a store's own %j with no values reads %j", (template, text) => {
  expect(compileTemplate(template)({})).toBe(text)
})

test('a template cannot read a file', () => {
  expect(() => compileTemplate('{% include "package.json" %}')).toThrow(/include/)
})

test.each([
  ['MARIA DA SILVA', 'Maria'],
  ['  joão ', 'João'],
  ["ANA-LUÍSA D'ÁVILA", 'Ana-Luísa'],
  ['McDonald', 'McDonald'],
  ['Dra. Helena Modelo', 'Helena'],
  ['dr.joão', 'João'],
  ['SR(A) MARIA', 'Maria'],
  ['Profª Lia', 'Lia'],
  ['J. Carlos', 'Carlos'],
  ['Dra.', null],
  ['Pedro', 'Pedro'],
  ['Drauzio', 'Drauzio'],
  ['Arq. Paula Modelo', 'Paula'],
  ['Ten. Cel. João Modelo', 'João'],
  ['Engª Carla', 'Carla'],
  ['Mª Helena Modelo', 'Helena'],
  ['Cel Modelo', 'Cel'],
  ['Padaria Modelo LTDA', null],
  ['t.me/golpe', null],
  ['x.example', null],
  ['Ganhe em https://x.example', null],
  ['compre em golpe.com agora', null],
  ['11999998888', null],
  ['Olá '.repeat(30), null],
])('%j is greeted as %j', (name, first) => {
  expect(firstName(name)).toBe(first)
})

test('money is written as the locale does', () => {
  expect([formatMoney(1234.5, 'pt-BR'), formatMoney(1234.5, 'en')]).toEqual(['R$ 1.234,50', 'R$1,234.50'])
})
