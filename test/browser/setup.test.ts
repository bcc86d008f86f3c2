import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startServices } from '../../src/cli/demo/services.ts'
import { startRelay } from '../../src/node/server.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { inspect, logIn, openPage, TOKEN } from './stage.ts'

async function emptyRelay(variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'yampi-relay-browser-'))
  const services = await startServices()
  const env = {
    ...services.env,
    DATABASE_URL: `file:${join(folder, 'relay.db')}`,
    HOST: '127.0.0.1',
    PORT: '0',
    ...variables,
  }
  const relay = await startRelay(loadConfig(env, ''), () => {})
  onTestFinished(async () => {
    await relay.stop()
    await services.close()
    rmSync(folder, { recursive: true })
  })
  const page = await openPage()
  return {
    ...services,
    ...relay,
    page,
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    fill: (label, text) => page.getByLabel(label, { exact: true }).fill(text),
    see: (text) => page.getByText(text).first().waitFor(),
  }
}

test('an owner goes from an empty relay to a test message, on a phone', { timeout: 180_000 }, async () => {
  const { page, press, fill, see, firstLink, url, yampi, whapi } = await emptyRelay()
  await page.goto(firstLink)
  await press('Começar')
  await page.getByText('Já guardei').click()
  await fill('Nome da loja', 'Empório do Café')
  await inspect(page, 'setup-1-name')
  await press('Continuar')

  await fill('Token', yampi.keys.YAMPI_USER_TOKEN)
  await fill('Chave secreta', 'wrong')
  await press('Buscar minha loja')
  await see('A Yampi recusou as chaves')
  await page.getByText('Prefiro criar o webhook').click()
  await inspect(page, 'setup-2-yampi')
  await fill('Token', yampi.keys.YAMPI_USER_TOKEN)
  await fill('Chave secreta', yampi.keys.YAMPI_USER_SECRET_KEY)
  await press('Buscar minha loja')
  await see('Loja Exemplo')
  await press('Continuar')

  // It is left here, and taken up again.
  await see('Conecte o WhatsApp')
  await page.goto(`${url}/admin/stores/emporio-do-cafe/setup`)
  await page.getByText('Prefiro a API oficial').click()
  await inspect(page, 'setup-3-token')
  await fill('Token da Whapi', whapi.token)
  await page.keyboard.press('Enter')
  await page.getByAltText('QR code para conectar').waitFor()
  await inspect(page, 'setup-3-qr')
  whapi.channel = 'AUTH'
  await see('+55 11 90000-0100')
  await press('Continuar')

  expect(await page.getByLabel('Endereço público').inputValue()).toBe(url)
  await press('Testar e conectar')
  await see('O webhook foi criado')
  await inspect(page, 'setup-4-address')
  await press('Continuar')

  await page.getByLabel('Sim, o meu checkout avisa').check()
  await page.getByLabel('Carrinho abandonado', { exact: true }).uncheck()
  await inspect(page, 'setup-5-choices')
  await press('Continuar')

  await fill('Seu número de WhatsApp', '(11) 90000-0001')
  await press('Enviar o teste')
  await see('✓ Lida')
  await inspect(page, 'setup-6-test')
  expect(whapi.textsTo('+5511900000001')).toEqual([expect.stringContaining('teste de Empório do Café')])
  await press('Ir para o painel')
  await see('A loja está configurada')
  expect(await page.getByText('Continuar a configuração').count()).toBe(0)

  await page.goto(`${url}/admin/stores/emporio-do-cafe/checks`)
  expect(await page.locator('.findings .badge:not(.good)').allTextContents()).toEqual(['Atenção'])
  await inspect(page, 'setup-checks')
  await page.getByText('Abrir as chaves').click()
  await see('Chaves da API da Yampi')
  await inspect(page, 'setup-secrets')
})

test('an agency makes a channel, its client pairs it with a code, and days are spent after a question', {
  timeout: 120_000,
}, async () => {
  const { page, press, fill, see, url, partner } = await emptyRelay({
    ADMIN_TOKEN: TOKEN,
    WHAPI_PARTNER_TOKEN: 'partner-token',
  })
  await logIn(page, url)
  await fill('Nome da loja', 'Loja')
  await press('Continuar')
  await page.getByRole('link', { name: 'WhatsApp' }).click()
  await press('Criar um canal para esta loja')
  await see('No celular da loja')

  await page.goto(`${url}/admin/stores/loja/channel`)
  await inspect(page, 'setup-channel')
  await press('Adicionar dias…')
  await see('Gastar 30 dias')
  expect(partner.balance).toBe(120)
  await press('Sim, gastar')
  await see('Em produção')
  expect(partner.balance).toBe(90)

  const made = await fetch(`${url}/api/stores/loja/pairing-link`, {
    method: 'POST',
    headers: { authorization: `Bearer ${TOKEN}` },
  })
  await page.context().clearCookies()
  await page.goto((await made.json()).url)
  await page.getByText('Estou neste mesmo celular').click()
  await fill('Número de WhatsApp da loja', '11 90000-0100')
  await press('Gerar um código')
  await see('ABCD-1234')
  await inspect(page, 'setup-pairing-code')
  for (const channel of partner.gates.values()) channel.channel = 'AUTH'
  await see('WhatsApp conectado')
})
