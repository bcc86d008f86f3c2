import type { BrowserContextOptions, Page } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { inspect, logIn, openPage, startStage, TOKEN } from './stage.ts'

const PATIENCE = { timeout: 15_000 }

let stage: Awaited<ReturnType<typeof startStage>>
let page: Page

async function open(path: string, settings = '', options: BrowserContextOptions = {}) {
  stage = await startStage(`name: Empório Exemplo\n${settings}`)
  onTestFinished(() => stage.stop())
  page = await openPage(options)
  await logIn(page, stage.url)
  await page.goto(`${stage.url}/admin/stores/default${path}`)
}

async function api(method = 'GET', body?: object) {
  const request = { method, headers: { authorization: `Bearer ${TOKEN}` }, body: JSON.stringify(body) }
  return (await fetch(`${stage.url}/api/stores/default/settings`, request)).json()
}
const overrides = async () => (await api()).overrides

const button = (name: string) => page.getByRole('button', { name, exact: true })
const box = (name: string) => page.getByRole('textbox', { name, exact: true })
const chat = () => page.locator('.chat:visible').last()

async function press(control: ReturnType<Page['locator']>) {
  await Promise.all([page.waitForEvent('load'), control.click()])
}

test('an owner changes one word of the Pix message, sees it, tests it, saves it and restores the default', async () => {
  await open('/texts')
  await inspect(page, 'texts')
  await press(page.getByRole('link', { name: /^Pedido recebido/ }))
  await inspect(page, 'text-pix')
  const text = await box('Texto: Pix').inputValue()
  expect(text).toContain('Olá, [primeiro nome]!')
  await box('Texto: Pix').fill(text.replace('Olá', '_Oba_'))
  await expect.poll(() => chat().innerText(), PATIENCE).toContain('Oba, Maria!')
  expect(await chat().locator('i, em').innerText()).toBe('Oba')
  expect(await chat().locator('b').innerText()).toBe('Empório Exemplo')

  await box('Seu WhatsApp').fill('11 90000-0001')
  await press(button('Enviar teste'))
  const sent = { messages: [{ kind: 'test_message', text: expect.stringContaining('_Oba_, Maria!') }] }
  await expect.poll(() => stage.buyer('+5511900000001'), PATIENCE).toMatchObject(sent)
  expect(await overrides()).toEqual({})

  await press(button('Salvar'))
  expect((await overrides()).messages.order_created.text.match(/(_Oba_|Olá), \{\{ first_name/g)).toHaveLength(3)
  await page.getByRole('radio', { name: 'Boleto' }).check()
  expect(await chat().innerText()).toContain('Olá, Maria!')
  expect(await box('Seu WhatsApp').inputValue()).toBe('11 90000-0001')

  await press(button('Restaurar o padrão'))
  expect(await overrides()).toEqual({})
})

test('an owner adds a second cart reminder with a coupon, switches reminders off, and finds both again', async () => {
  await open('/texts/cart_reminder')
  await press(button('Adicionar outra mensagem'))
  const second = page.getByRole('region', { name: '2ª mensagem' })
  await second.getByRole('textbox', { name: 'Texto' }).fill('Use o cupom #VOLTE10, ')
  await second.getByRole('button', { name: 'primeiro nome' }).click()
  await expect.poll(() => chat().innerText(), PATIENCE).toContain('Use o cupom #VOLTE10, Maria')
  await second.getByText('Quem recebe').click()
  await second.getByLabel('Só a partir deste valor').fill('199,90')
  await inspect(page, 'text-two-steps')
  await press(button('Salvar'))
  const steps = [{}, { delay: '1d', when: 'total_value >= 199.9', text: 'Use o cupom #VOLTE10, {{ first_name }}' }]
  expect(await overrides()).toEqual({ messages: { cart_reminder: steps } })

  await press(page.getByRole('link', { name: 'Todos os textos' }))
  const reminders = page.getByRole('switch', { name: 'Carrinho abandonado' })
  await press(reminders)
  expect([await reminders.isChecked(), await overrides()]).toEqual([false, { messages: { cart_reminder: 'off' } }])
  await press(reminders)
  expect(await overrides()).toEqual({ messages: { cart_reminder: steps } })

  await press(page.getByRole('link', { name: 'Histórico' }))
  expect(await page.locator('.versions').innerText()).toMatch(/abandonado: 2 mensagens.*abandonado: desligado/s)
  await inspect(page, 'history')
  await press(button('Voltar a esta').first())
  expect(await overrides()).toEqual({ messages: { cart_reminder: 'off' } })
})

test('without scripts, a wrong text and a stale edit are explained, and what was typed stays', async () => {
  await open('/texts/order_created', '', { javaScriptEnabled: false })
  await page.getByRole('radio', { name: 'Boleto' }).check()
  await box('Texto: Boleto').fill('Oi, {nome}! </textarea>')
  await page.getByRole('radio', { name: 'Pix' }).check()
  await press(button('Salvar'))
  expect(await page.locator('.error').innerText()).toBe(
    'O cliente veria {nome} assim mesmo; escreva [primeiro nome] no lugar.',
  )
  expect(await box('Texto: Boleto').inputValue()).toBe('Oi, {nome}! </textarea>')

  await api('PATCH', { messages: { order_created: { text: 'De outra pessoa' } } })
  await box('Texto: Boleto').fill('Oi, [Primeiro Nome]!')
  await press(button('Salvar'))
  expect(await page.getByRole('alert').innerText()).toContain('Alguém mudou isto')
  expect((await overrides()).messages.order_created.text).toBe('De outra pessoa')
  await press(button('Salvar'))
  expect((await overrides()).messages.order_created.text).toContain('\nOi, {{ first_name }}!\n')
})

test('the settings page saves only what was changed, and says what is wrong beside it', async () => {
  await open('/settings', 'retention: 6m')
  expect(await page.locator('.notice.warn').innerText()).toContain('6m são 6 minutos')
  await api('PATCH', { campaign_per_day: 50, marketing_per_week: 1 })
  await page.getByLabel('Horário de silêncio').check()
  await page.getByLabel('Clientes que ficam sem lembrete').fill('80')
  await page.getByLabel('Alias de outro status').fill('Saiu')
  await press(button('Salvar'))
  expect(await page.locator('.error').innerText()).toBe('Escreva um número de 0 a 50.')
  await inspect(page, 'settings')

  await page.getByLabel('Clientes que ficam sem lembrete').fill('7,5')
  await page.getByLabel('Mensagens de campanha por dia').fill('300')
  await press(button('Salvar'))
  expect(await page.locator('.error').innerText()).toContain('Alguém acabou de mudar isto')
  await press(button('Salvar'))
  expect(await overrides()).toEqual({
    campaign_per_day: 300,
    marketing_per_week: 1,
    quiet_hours: '22:00-08:00',
    holdout: 7.5,
    statuses: { saiu: 'order_status' },
  })
})

test('with editing closed, nothing offers to save, and the YAML can be downloaded', async () => {
  await open('/texts/order_paid', 'dashboard_edits: false')
  expect([await button('Salvar').count(), await page.getByRole('switch').isDisabled()]).toEqual([0, true])
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Baixar em YAML' }).click(),
  ])
  expect(download.suggestedFilename()).toBe('relay.yaml')
})
