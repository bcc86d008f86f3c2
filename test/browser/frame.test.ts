import { createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { inspect, logIn, openPage, startStage } from './stage.ts'

const PATIENCE = { timeout: 30_000 }

async function start(settings = 'name: Empório do Café', options = {}) {
  const stage = await startStage(settings)
  onTestFinished(() => stage.stop())
  const page = await openPage(options)
  const open = (name: string) => page.getByRole('link', { name }).first().click()
  const press = (name: string) => page.getByRole('button', { name }).click()
  const see = (text: string | RegExp) => page.getByText(text).first().waitFor()
  return { stage, page, open, press, see }
}

/** Serves the relay under /relay, and tells it nothing of that. */
async function proxyTo(url: string): Promise<string> {
  const server = createServer((asked, answer) => {
    const { method, headers, url: path = '' } = asked
    if (!path.startsWith('/relay/')) return void answer.writeHead(502).end()
    const passed = request(url + path.slice('/relay'.length), { method, headers, agent: false }, (given) =>
      given.pipe(answer.writeHead(given.statusCode ?? 502, given.headers)),
    )
    asked.pipe(passed)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/relay`
}

test('an owner finds Maria by her name, and sees that the number is disconnected', async () => {
  const { stage, page, open, press, see } = await start()
  await logIn(page, stage.url)
  await inspect(page, 'first-steps')
  await stage.payOrder('+5511900000001', '1001', 'Maria da Conceição')
  await stage.payOrder('+5521900000002', '1002', 'Mário Araújo')
  await expect.poll(() => stage.whapi.accepted.length, PATIENCE).toBe(2)
  await stage.reply('+5511900000001', 'cancelar')
  stage.whapi.channel = 'QR'
  await stage.payOrder('+5511900000001', '1003', 'Maria da Conceição')
  await expect.poll(() => page.reload().then(() => page.content()), PATIENCE).toContain('Conectar de novo')
  await inspect(page, 'overview')

  await page.getByLabel('Nome, telefone ou pedido').fill('MARI')
  await press('Buscar')
  await see('Mário')
  await inspect(page, 'found')
  await open('Maria')
  await see('Esta resposta é um pedido para parar?')
  await inspect(page, 'buyer')
  for (const name of ['Mensagens', 'Respostas', 'Mais', 'Eventos']) {
    await open(name)
    await inspect(page, name.toLowerCase())
  }
})

test('an owner gives a key, which is shown once, and revoking it ends its session', async () => {
  const { stage, page, open, press, see } = await start()
  await logIn(page, stage.url)
  await open('Mais')
  await open('Pessoas')
  await page.getByLabel('Nome').fill('Bia')
  await press('Criar chave')
  const key = await page.locator('.copyable code').innerText()
  await press('Copiar')
  expect(await page.evaluate('String(getSelection())')).toBe(key)
  await inspect(page, 'key')
  await open('Pronto')
  expect(await page.content()).not.toContain(key)
  await inspect(page, 'people')

  const staff = await openPage()
  await logIn(staff, stage.url, key)
  expect(await staff.locator('.tabs a').allInnerTexts()).toEqual(['Resumo', 'Conversas'])
  await press('Revogar Bia')
  await see('A chave foi revogada')
  await staff.reload()
  expect(staff.url()).toContain('/admin/login')
  await open('Mais')
  await open('Alterações')
  await see('Revogou uma chave')
  await inspect(page, 'audit')
})

test('an agency, under its own brand, adds a store like another and deletes it', async () => {
  const { stage, page, open, press, see } = await start(
    'name: Empório\nbrand_name: Agência Sol\nbrand_color: "#ffd400"',
  )
  await logIn(page, stage.url)
  await open('Todas as lojas')
  await see('Agência Sol')
  await open('Nova loja')
  await page.getByLabel('Nome da loja').fill('Ateliê da Lú')
  await page.getByLabel('Copiar textos').selectOption({ label: 'Empório' })
  await inspect(page, 'new-store')
  await press('Criar loja')
  await page.waitForURL('**/stores/atelie-da-lu/**')
  await page.goto(`${stage.url}/admin`)
  await inspect(page, 'stores')

  await open('Ateliê da Lú')
  await open('Mais')
  await open('Excluir a loja')
  await page.getByLabel('Para confirmar').fill('atelie')
  await press('Excluir definitivamente')
  await see('Nada foi apagado')
  await inspect(page, 'delete')
  await page.getByLabel('Para confirmar').fill('atelie-da-lu')
  await press('Excluir definitivamente')
  await see('A loja foi excluída')
  await open('Lojas criadas e excluídas')
  await see('Excluiu uma loja')
})

test("with no scripts, under a proxy's sub-path, the login, links, forms and styles all work", async () => {
  const { stage, page, open, press, see } = await start('', { javaScriptEnabled: false })
  const url = await proxyTo(stage.url)
  const lost: string[] = []
  page.on('response', (response) => response.status() >= 400 && lost.push(response.url()))
  await page.goto(`${url}/`)
  await logIn(page, url)
  await press('Pausar envios')
  await see('Envios pausados.')
  await open('Conversas')
  await page.getByLabel('Nome, telefone ou pedido').fill('11 90000-0001')
  await press('Buscar')
  await page.waitForURL(`${url}/admin/stores/default/buyers/5511900000001`)
  await press('Sair')
  await page.waitForURL(`${url}/admin/login`)
  await page.goto(`${url}/admin/stores/default/replies`)
  await see('Entrar no painel')
  expect(lost).toEqual([])
})
