// The parsers behind a route, tried on the built relay with all the work that follows them.
// `always` holds the inputs that once stalled or killed a release, and their like.
import { MB } from '../../src/domain/lists/limits.ts'
import { HOUR } from '../../src/domain/time/duration.ts'
import { SIGNATURE_HEADER, sign } from '../../src/services/meta/hook.ts'
import { SIMULATED_KEYS } from '../../src/services/meta/simulator/index.ts'
import { receiptBody, replyBody } from '../../src/services/whapi/samples.ts'
import { redate, sampleOrder, webhookBody, yampiTime } from '../../src/services/yampi/samples.ts'
import { filesIn, hugeJson, hugeText, listOf, nestOf, oddFile, oddJson, oddText, oneOf, runOf } from './inputs.ts'
import { LISTS, PHONES, TEXT_LISTS } from './parsers.ts'

const WHAPI_LIMIT = 16 * MB
const META_LIMIT = 4 * MB
const LIST_LIMIT = 16 * MB
const ACCOUNT = '5511900000001'

const bodiesIn = (folder, pattern) => filesIn(`test/fixtures/${folder}`, pattern).map(({ bytes }) => String(bytes))
const bodies = (real, limit) => ({
  odd: (random) => oddJson(random, real),
  huge: (random) => hugeJson(random, real, limit),
})

/** A cancelled order with a long history. */
function orderWith(number, statuses, aliasOf, timezoneOf = () => 'America/Sao_Paulo') {
  const order = sampleOrder({ phone: `+${ACCOUNT}`, number, history: [['cancelled', Date.now()]] })
  order.statuses.data = Array.from({ length: statuses }, (_, place) => ({
    alias: aliasOf(place),
    created_at: { date: yampiTime(Date.now() - (statuses - place) * HOUR), timezone: timezoneOf(place) },
  }))
  return webhookBody('order.updated', order, Date.now())
}
const choice = (place) => replyBody(ACCOUNT, place % 2 ? 'VOLTAR' : 'PARAR', Date.now() + place).messages[0]
const receipt = (place) => receiptBody(`unknown.${place}`, 'read', Date.now()).statuses[0]
const ownFields = (place) => Object.fromEntries(Array.from({ length: 100 }, (_, field) => [`${place}.${field}k`, 1]))
const longReply = () => replyBody(ACCOUNT, runOf('não quero ', 60_000), Date.now()).messages[0]

const SETTINGS = [
  {
    name: 'Loja',
    quiet_hours: '22:00-08:00',
    retention: '90d',
    review_url: 'https://loja.example',
    statuses: { a: 'off' },
  },
  {
    messages: {
      cart_reminder: [{ delay: '1h', when: 'total_value >= 200', text: 'Oi, {{ first_name }}! {{ items }}' }],
    },
  },
  {
    messages: {
      order_paid: { text: '{% if total %}Pago: {{ total | upcase }}{% endif %}', image: 'https://loja.example/a.png' },
    },
  },
].map((settings) => JSON.stringify(settings))
const paidText = (text) => JSON.stringify({ messages: { order_paid: { text } } })
const LOOPS = `${'{% for i in (1..220) %}'.repeat(3)}a${'{% endfor %}'.repeat(3)}`

const postJson =
  (path) =>
  (client, { text }) =>
    client.request('POST', path, text, { 'content-type': 'application/json' })

function upload(client, { name = 'list.csv', text }) {
  const form = new FormData()
  form.set('file', new File([text], name))
  return client.request('POST', '/upload', form)
}

export const ROUTES = {
  'yampi-hook': {
    ...bodies(
      bodiesIn('yampi').map((text) => redate(text, Date.now())),
      MB,
    ),
    always: {
      '9,000 different statuses': () => orderWith('1', 9000, (place) => `status_${place}`),
      '1,000 cancellations, then 1,000 payments': () =>
        orderWith('2', 2000, (place) => (place < 1000 ? 'cancelled' : 'paid')),
      '9,000 unknown time zones': () =>
        orderWith(
          '3',
          9000,
          () => 'paid',
          (place) => `Mars/Crater${place}`,
        ),
      'nesting alone': () => nestOf(MB),
    },
    post: (client, { text }) => client.webhook(text),
  },
  'whapi-hook': {
    ...bodies(bodiesIn('whapi', /^(in|status|channel|users)-/), WHAPI_LIMIT),
    always: {
      "one buyer's PARAR and VOLTAR, 5,000 times": () => `{"messages":${listOf(choice, MB)}}`,
      '15,000 receipts': () => `{"statuses":${listOf(receipt, MB)}}`,
      'the longest replies': () => `{"messages":${listOf(longReply, WHAPI_LIMIT - 20)}}`,
      'a million field names': () => `{"messages":${listOf(ownFields, WHAPI_LIMIT - 20)}}`,
      'nesting alone': () => nestOf(WHAPI_LIMIT),
    },
    post: (client, { text }) => client.inbound(text),
  },
  'meta-hook': {
    ...bodies(bodiesIn('meta', /^(in|status|event)-/), META_LIMIT),
    post: (client, { text }) =>
      client.request('POST', '/webhook/meta', text, { [SIGNATURE_HEADER]: sign(text, SIMULATED_KEYS.appSecret) }),
  },
  'one-number': {
    ...bodies(
      PHONES.map((number) => JSON.stringify({ number, country: 'BR' })),
      LIST_LIMIT,
    ),
    always: { 'nesting alone': () => nestOf(15 * MB) },
    post: postJson('/validate-number'),
  },
  'list-files': {
    odd: (random) => oddFile(random, LISTS),
    huge: (random) => ({
      ...hugeText(random, TEXT_LISTS, LIST_LIMIT),
      name: `list.${oneOf(random, ['csv', 'txt', 'vcf', 'xls'])}`,
    }),
    post: upload,
  },
  settings: {
    odd(random) {
      if (random() < 0.5) return oddJson(random, SETTINGS)
      const { about, text } = oddText(random, ['Oi, {{ first_name | upcase }}! {% if total %}{{ total }}{% endif %}'])
      return { about, text: paidText(text) }
    },
    huge(random) {
      if (random() < 0.5) return hugeJson(random, SETTINGS, oneOf(random, [8000, MB]))
      const { about, text } = hugeText(random, ['Oi, {{ first_name }}! {% if total %}{{ total }}{% endif %}'], 8000)
      return { about, text: paidText(text) }
    },
    always: { 'three nested loops': () => paidText(LOOPS) },
    post: (client, { text }) => client.api('PATCH', '/settings', text),
  },
}
