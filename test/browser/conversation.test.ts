import { afterAll, beforeAll, expect, test } from 'vitest'
import { inspect, logIn, openPage, startStage } from './stage.ts'

const [ANA, BIA, CAIO] = ['+5511900000001', '+5521900000002', '+5511900000003']
const MARKUP = 'tem em azul? <img src=x onerror=alert(1)>'

let stage
beforeAll(async () => {
  const settings = 'name: Loja Azul\nanswer_orders: true\nkeep_replies: true\nopt_in_keyword: QUERO'
  stage = await startStage(settings)
})
afterAll(() => stage.stop())

const received = (phone, count) => expect.poll(() => stage.whapi.textsTo(phone).length).toBe(count)

async function open(path, options = {}) {
  const page = await openPage(options)
  await logIn(page, stage.url)
  await page.goto(`${stage.url}/admin/stores/default${path}`)
  return page
}

test('staff read what waits, answer one buyer and dismiss another', async () => {
  await stage.payOrder(ANA, '1001', 'Ana Modelo')
  await stage.payOrder(BIA, '1002', 'Bia Exemplo')
  await Promise.all([received(ANA, 1), received(BIA, 1)])
  await stage.reply(ANA, 'cadê meu pedido?')
  await received(ANA, 2)
  await stage.reply(ANA, MARKUP)
  await stage.reply(ANA, '', { type: 'voice', text: undefined })
  await stage.reply(BIA, 'obrigada!')

  const page = await open('/replies')
  const card = (name) => page.getByRole('article').filter({ hasText: name })
  await card('Ana').getByText(MARKUP).waitFor()
  expect(await page.getByText('cadê meu pedido?').count()).toBe(0)
  expect(await card('Ana').getByRole('link', { name: 'Abrir no WhatsApp' }).getAttribute('href')).toBe(
    'https://wa.me/5511900000001',
  )
  await page.getByRole('link', { name: /Respostas\W*2/ }).waitFor()
  await inspect(page, 'waiting')
  await card('Bia').getByRole('button', { name: 'Dispensar' }).click()
  await page.getByText('saiu da lista de espera').waitFor()
  expect(await page.getByRole('article').count()).toBe(1)

  await card('Ana').getByRole('link', { name: 'Responder' }).click()
  await page.getByText('cadê meu pedido?').waitFor()
  await inspect(page, 'chat')
  const box = page.getByLabel('Escrever para este cliente')
  await box.fill('Tem sim!\nQuer que eu separe?')
  await page.getByRole('button', { name: 'Enviar', exact: true }).click()
  await received(ANA, 3)
  expect(stage.whapi.textsTo(ANA).at(-1)).toBe('Tem sim!\nQuer que eu separe?')
  await page.getByText('entrou na fila de envio').waitFor()
  expect(await page.getByText('Sem resposta').count()).toBe(0)

  await box.fill('Separei uma')
  await stage.reply(ANA, 'PARAR')
  await page.getByRole('button', { name: 'Enviar', exact: true }).click()
  await page.getByRole('alert').getByText('pediu para parar').waitFor()
  expect(await box.inputValue()).toBe('Separei uma')
  await inspect(page, 'chat-refused')
})

test('staff read an unclear reply as "no marketing", and can undo that', async () => {
  await stage.payOrder(CAIO, '1003', 'Caio Fictício')
  await received(CAIO, 1)
  await stage.reply(CAIO, 'pare de mandar promoções')
  const page = await open('/replies')
  expect(await page.getByText('pare de mandar promoções').count()).toBe(1)
  await inspect(page, 'unsure')
  await page.getByRole('button', { name: 'Parar só o marketing' }).click()
  await page.getByText('sem marketing').waitFor()
  expect(await stage.buyer(CAIO)).toMatchObject({ consent: 'unknown', marketing: 'opted_out', unsure: false })
  await page.getByRole('link', { name: 'Responder' }).click()
  await page.getByRole('button', { name: 'Liberar o marketing de novo' }).click()
  await page.getByText('pode voltar a receber marketing').waitFor()
  expect((await stage.buyer(CAIO)).marketing).toBe(null)
})

test('an owner gets the keyword’s link, and a page on which only the code prints', async () => {
  const page = await open('/opt-in')
  await page.getByText('https://wa.me/5511900000100?text=QUERO').waitFor()
  await inspect(page, 'opt-in')
  await page.getByLabel('Número do WhatsApp da loja').fill('123')
  await page.keyboard.press('Enter')
  await page.getByRole('alert').waitFor()
  await page.getByLabel('Número do WhatsApp da loja').fill('21 90000-0009')
  await page.keyboard.press('Enter')
  await page.getByText('https://wa.me/5521900000009?text=QUERO').waitFor()

  await page.emulateMedia({ media: 'print' })
  expect(await page.getByRole('img', { name: 'QR code' }).evaluate((image) => image.naturalWidth)).toBeGreaterThan(0)
  expect(await page.locator(':is(a, button, input):visible').count()).toBe(0)
})
