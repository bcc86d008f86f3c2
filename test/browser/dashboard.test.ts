import type { Page } from 'playwright-core'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { DESKTOP, logIn, openPage, startStage, tabTo } from './stage.ts'

const PHONE = '+5511900000001'
const PATIENCE = { timeout: 30_000 }

let stage: Awaited<ReturnType<typeof startStage>>
let page: Page

const button = (name: string) => page.getByRole('button', { name })
const link = (name: string) => page.getByRole('link', { name })
const textOf = (selector: string) => page.locator(selector).innerText()

beforeEach(async () => {
  stage = await startStage()
  page = await openPage({ viewport: DESKTOP })
  await logIn(page, stage.url)
})
afterEach(() => stage.stop())

test('by keyboard alone, staff find a buyer, read why a message was skipped, and retry it', async () => {
  stage.whapi.accounts.set(PHONE, null)
  await stage.payOrder(PHONE, '1001')
  await expect.poll(() => stage.buyer(PHONE), PATIENCE).toMatchObject({ messages: [{ status: 'skipped' }] })
  await page.reload()

  await tabTo(page, link('Pular para o conteúdo'))
  await page.keyboard.press('Enter')
  await tabTo(page, page.getByLabel('Nome, telefone ou pedido'))
  await page.keyboard.type('(11) 90000-0001\n')
  expect(await textOf('.why p')).toBe('Este telefone não tem WhatsApp.')

  stage.whapi.accounts.delete(PHONE)
  await tabTo(page, button('Tentar de novo'))
  await page.keyboard.press('Enter')
  expect(await textOf('[role=status]')).toBe('A mensagem voltou para a fila.')
  await expect.poll(() => stage.whapi.textsTo(PHONE), PATIENCE).toEqual([expect.stringContaining('1001')])
})

test('staff decide an unsure reply', async () => {
  await stage.reply(PHONE, 'cancelar')
  await link('Conversas').click()
  await link('Respostas').click()
  expect(await textOf('.chat-text')).toBe('cancelar')
  await tabTo(page, button('Parar mensagens'))
  await page.keyboard.press('Space')
  expect(await textOf('.empty h2')).toBe('Nada para decidir')
  expect(await stage.buyer(PHONE)).toMatchObject({ consent: 'opted_out', unsure: false })
})

test('staff import a file after seeing its preview', async () => {
  const buffer = Buffer.from('Nome;Celular\nAna;(11) 90000-0001\nBeto;90000-0002\n')
  await link('Mais').click()
  await link('Importar').click()
  await page.getByLabel('Arquivo').setInputFiles({ name: 'clientes.csv', mimeType: 'text/csv', buffer })
  await page.getByLabel('Aceitou receber mensagens').check()
  await button('Ver prévia').click()
  expect(await textOf('.columns')).toContain('falta o DDD')
  await button('Importar 1 contato').click()
  await page.getByRole('heading', { name: 'Lista importada' }).waitFor()
  expect(await stage.buyer(PHONE)).toMatchObject({ name: 'Ana', consent: 'opted_in' })
})

test('no page is wider than a small phone, whatever a buyer writes', async () => {
  await stage.payOrder(PHONE, '9'.repeat(60), `\u202e${'W'.repeat(90)}`)
  await stage.reply(PHONE, `stop \u202e${'W'.repeat(400)} now`)
  expect(await stage.buyer(PHONE)).toMatchObject({ unsure: true })
  await page.setViewportSize({ width: 320, height: 640 })
  for (const path of [
    '',
    '?days=30',
    '/messages',
    '/buyers/5511900000001',
    '/replies',
    '/events',
    '/import',
    '/texts',
  ]) {
    await page.goto(`${stage.url}/admin/stores/default${path}`)
    expect(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(320)
  }
})

test('logging out closes the dashboard', async () => {
  await button('Sair').click()
  await page.waitForURL('**/login')
  await page.goto(`${stage.url}/admin/stores/default`)
  expect(await textOf('h1')).toBe('Entrar no painel')
})
