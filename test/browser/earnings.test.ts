import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Clock, playHistory } from '../../src/cli/demo/history.ts'
import { SIMULATED } from '../../src/cli/demo/senders.ts'
import { openDatabase } from '../../src/node/open-database.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { inspect, logIn, openPage, startStage } from './stage.ts'

const SETTINGS = 'name: Loja Exemplo\nrequire_opt_in: none\n'

async function stageOfTheDemo() {
  const [folder, clock] = [mkdtempSync(join(tmpdir(), 'yampi-relay-demo-')), new Clock()]
  const [sender, DATABASE_URL] = [SIMULATED.whapi(clock.now), `file:${join(folder, 'relay.db')}`]
  const env = { ...sender.env('http://whapi.test'), YAMPI_WEBHOOK_SECRET: 'a-secret' }
  const settings = loadConfig(env, `${SETTINGS}rate_per_minute: off\nquiet_hours: off`).stores.get('default')
  const database = await openDatabase(DATABASE_URL)
  await playHistory(settings, database, sender, clock).finally(() => database.close())
  const stage = await startStage(SETTINGS, { DATABASE_URL })
  onTestFinished(() => stage.stop().then(() => rmSync(folder, { recursive: true })))
  return stage
}

test("the demo's comparison speaks in orders and reais, and it and the campaign say that they are invented", async () => {
  const [{ url }, page] = [await stageOfTheDemo(), await openPage()]
  await logIn(page, url)
  await page.getByRole('link', { name: /pedidos pagos em até 72 h/ }).click()
  await page.getByText('Estes números são inventados').waitFor()
  expect(await page.locator('main').innerText()).toMatch(
    /R\$\s[\d.]+ a R\$\s[\d.]+\s+De \d+ a \d+ pedidos a mais.*Ainda é cedo/s,
  )
  await page.getByRole('link', { name: 'Lembrete de pagamento' }).click()
  await page.getByText('Ver todos os tipos').waitFor()
  await inspect(page, 'earnings')

  await page.goto(`${url}/admin/stores/default/campaigns`)
  await page.getByRole('link', { name: 'exemplo inventado' }).click()
  await page.getByText('3 pedidos').waitFor()
  await page.getByText('Concluída').waitFor()
  await inspect(page, 'campaign-done')
}, 60_000)
