import { expect, onTestFinished, test } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { MetaSimulator, simulatedEnv } from '../../src/services/meta/simulator/index.ts'
import { inspect, logIn, openPage, startStage } from './stage.ts'

const SETTINGS = `
name: Empório <b>do</b> Café
messages: { order_cancelled: { text: "{% for i in (1..2) %}Cancelado{% endfor %}" } }`

test("the owner sees each template's review, category and cost", async () => {
  const meta = new MetaSimulator()
  meta.templates.verdict = ({ name }) => {
    if (name.includes('order_paid')) return { status: 'REJECTED', rejected_reason: 'INCORRECT_CATEGORY' }
    if (name.includes('order_delivered')) return { category: 'MARKETING' }
    if (name.includes('payment_reminder')) return { status: 'PENDING' }
  }
  const simulator = await onLoopback(meta.service)
  const stage = await startStage(SETTINGS, { ...simulatedEnv(simulator.url), WHAPI_TOKEN: undefined })
  onTestFinished(async () => {
    await stage.stop()
    await simulator.close()
  })
  await expect.poll(() => meta.templates.all.length, { timeout: 30_000 }).toBeGreaterThan(15)

  const page = await openPage()
  await logIn(page, stage.url)
  await page.goto(`${stage.url}/admin/stores/default/more`)
  await page.getByRole('link', { name: 'Modelos da Meta' }).click()
  const kind = (name) => page.locator('details', { hasText: name })
  expect(await kind('Pagamento confirmado').innerText()).toMatch(
    /Recusado[\s\S]*Empório <b>do<\/b> Café[\s\S]*INCORRECT_CATEGORY/,
  )
  expect(await kind('Pedido entregue').innerText()).toMatch(/Marketing · R\$\s0,3217 por mensagem[\s\S]*custa mais/)
  expect(await kind('Lembrete de pagamento').innerText()).toMatch(/Utilidade · R\$\s0,035[\s\S]*Em análise/)
  await page.getByText('Pedido cancelado. O Liquid deste texto').waitFor()
  await kind('Pedido recebido').locator('summary').click()
  await inspect(page, 'templates')
})
