import { expect, test } from 'vitest'
import { EDITABLE_KINDS } from '../../src/domain/messages/kinds.ts'
import { stepsOf } from '../../src/domain/messages/rules.ts'
import { LOCALES } from '../../src/domain/texts/locale.ts'
import { sampleVariables, situationsOf } from '../../src/domain/texts/preview.ts'
import { VARIABLES } from '../../src/domain/texts/template.ts'
import { problemsIn } from '../../src/engine/editing/try-text.ts'
import { readReais } from '../../src/web/dashboard/editor/conditions.ts'
import { draftOf, liquidOf, writeDraft } from '../../src/web/dashboard/editor/draft.ts'
import { tagOf, toLiquid } from '../../src/web/dashboard/editor/friendly.ts'
import { defaultStore } from './settings.ts'

test.each(LOCALES)(
  'in %s every kind opens with no Liquid in sight, and saving a default overrides nothing',
  (locale) => {
    const settings = defaultStore(`locale: ${locale}`)
    for (const kind of EDITABLE_KINDS) {
      const draft = draftOf(kind, {}, settings)
      expect(draft.texts.join(), kind).not.toMatch(/[{}]/)
      expect(problemsIn(kind, liquidOf(kind, draft), settings), kind).toEqual([])
      expect(Object.keys(writeDraft(kind, draft, settings)), kind).toEqual(
        stepsOf(kind, settings).length > 0 ? [] : ['text'],
      )
    }
  },
)

test.each([
  { text: '{% if total_value > 99 %}Frete grátis, {{ first_name | upcase }}{% endif %} [sic] {{ items[0] }}' },
  { when: "payment_method == 'pix' and total_value >= 199.9 and paid_orders == 0", delay: '90m', expires: '2h' },
  { when: 'total_value < 50 or paid_orders > 3', image: 'https://loja.example/a.png' },
])('a step written in the file is saved as it was: %j', (step) => {
  const settings = defaultStore()
  expect(writeDraft('order_created', draftOf('order_created', step, settings), settings)).toEqual(step)
})

test('every variable has one friendly name, read in any case and without accents', () => {
  for (const locale of LOCALES) {
    expect(VARIABLES.map((name) => toLiquid(tagOf(name, locale)))).toEqual(VARIABLES.map((name) => `{{ ${name} }}`))
  }
  expect(toLiquid('[Numero do Pedido]\r\n[risos]')).toBe('{{ order_number }}\n[risos]')
})

test('every variable has a sample', () => {
  const settings = defaultStore('name: Loja\nreview_url: https://a.example\nmessages: {pix_code: off}')
  const samples = EDITABLE_KINDS.flatMap((kind) =>
    situationsOf(kind).map((one) => sampleVariables(kind, one, settings, 0)),
  )
  expect(VARIABLES.filter((name) => !samples.some((sample) => sample[name]))).toEqual([])
})

test('a total is read as people write it', () => {
  const typed = ['200', '199,90', '199.9', 'R$ 1.500', '1.500,50', '1,500.50', 'duzentos', '-5', '']
  expect(typed.map(readReais)).toEqual([200, 199.9, 199.9, 1500, 1500.5, 1500.5, null, null, null])
})
