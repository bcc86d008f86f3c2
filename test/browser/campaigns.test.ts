import { afterAll, beforeAll, expect, test } from 'vitest'
import { inspect, logIn, openPage, startStage } from './stage.ts'

let stage
beforeAll(async () => {
  stage = await startStage('name: Loja Azul\ncampaign_per_day: 2\nholdout: 20')
})
afterAll(() => stage.stop())

const press = (page, name) => page.getByRole('button', { name }).click()

test('an owner writes to a list, records its consent, sends a test, starts it and cancels the rest', async () => {
  const page = await openPage()
  await logIn(page, stage.url)
  await page.getByRole('link', { name: 'Campanhas' }).first().click()
  await page.getByRole('link', { name: 'Nova campanha' }).click()
  await page.getByLabel('Nome da campanha').fill('Black Friday <b>')
  await page.getByLabel('Uma lista de contatos').check()
  const lines = ['Ana', 'Bia', 'Caio', 'Davi', 'Eva', 'Gil'].map((name, place) => `${name}: 1198000000${place}`)
  await page.locator('[name=numbers]').fill([...lines, lines[0], 'Rui: 123'].join('\n'))
  await page.getByLabel('Texto', { exact: true }).fill('Oi, {{ nome }}!')
  await page.getByLabel('Parar de enviar depois de').selectOption('1d')
  await press(page, 'Ver o resumo')
  await page.locator('#field-text-error').waitFor()
  await page.getByLabel('Texto', { exact: true }).fill('Oi, [primeiro nome]! A *Black Friday* começa amanhã.')
  await page.locator('.bubble', { hasText: 'começa amanhã' }).waitFor()
  await inspect(page, 'campaign-form')

  await press(page, 'Ver o resumo')
  await page.getByText('Sem consentimento registrado: 6').waitFor()
  await inspect(page, 'campaign-consent')
  await page.getByLabel('Onde eles aceitaram?').fill('Cadastro no site')
  await press(page, 'registrar e continuar')
  await page.getByText('Não vai dar tempo de chegar a 2 da lista').waitFor()
  await inspect(page, 'campaign-draft')
  expect(JSON.stringify(await stage.buyer('11980000000'))).toContain('Cadastro no site')

  await page.getByLabel('Seu WhatsApp').fill('21 98765-4321')
  await press(page, 'Enviar um teste')
  await expect.poll(() => stage.whapi.textsTo('+5521987654321')).toEqual([expect.stringContaining('responda PARAR')])
  await press(page, 'Iniciar o envio')
  await expect.poll(() => stage.whapi.textsTo('+5511980000001')).toEqual([expect.stringContaining('Oi, Bia!')])
  await press(page, 'Pausar')
  await page.getByText('2 de 6 enviadas').waitFor()
  await inspect(page, 'campaign-paused')
  await page.getByText('Cancelar a campanha').click()
  await press(page, 'Sim, cancelar')
  await page.getByText('Campanha cancelada.').waitFor()
  await page.goto(`${stage.url}/admin/stores/default/campaigns`)
  await page.getByRole('link', { name: 'Black Friday <b>' }).waitFor()
  await inspect(page, 'campaigns')
}, 90_000)

test('without scripts, a campaign to past buyers says why they are left out', async () => {
  const page = await openPage({ javaScriptEnabled: false })
  await stage.payOrder('+5531980000009', '1001')
  await logIn(page, stage.url)
  await page.goto(`${stage.url}/admin/stores/default/campaigns/new`)
  await page.getByLabel('Nome da campanha').fill('Novidades')
  await press(page, 'Ver o resumo')
  await page.getByText('pergunta do consentimento').waitFor()
  expect(await page.getByRole('button', { name: 'Iniciar o envio' }).count()).toBe(0)
})

test('the earnings page says that it is too early', async () => {
  const page = await openPage()
  await logIn(page, stage.url)
  await page.goto(`${stage.url}/admin/stores/default/earnings`)
  expect(await page.getByText('Ainda é cedo para dizer').count()).toBe(2)
  await inspect(page, 'earnings-early')
})
