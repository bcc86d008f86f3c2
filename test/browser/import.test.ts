import { afterAll, beforeAll, expect, test } from 'vitest'
import { inspect, logIn, openPage, startStage } from './stage.ts'

let stage
beforeAll(async () => {
  stage = await startStage()
})
afterAll(() => stage.stop())

async function preview(page, lines) {
  await logIn(page, stage.url)
  await page.goto(`${stage.url}/admin/stores/default/import`)
  await page.setInputFiles('[name=file]', {
    name: 'a.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(lines.join('\n')),
  })
  await page.check('[value=opted_in]')
  await page.getByRole('button', { name: 'Ver prévia' }).click()
  await page.getByText('Colunas lidas').waitFor()
}

test('an owner sees the columns that were read, and chooses another', async () => {
  const page = await openPage()
  await preview(page, [
    'Nome;Sobrenome;Celular;Outro número;Marketing',
    'Ana;Modelo;11900000001;31900000003;Aceita',
    'Bia;Exemplo;21900000002;41900000004;Não aceita',
    'Caio;Fictício;90000-0005;;Aceita',
  ])
  await page.getByText('1 contato não aceita marketing').waitFor()
  await inspect(page, 'import-preview')
  await page.getByText('Escolher outras colunas').click()
  await page.getByLabel('Telefone').selectOption('Outro número')
  await page.getByRole('button', { name: 'Atualizar a prévia' }).click()
  await page.getByText('90000-0004').waitFor()
  await inspect(page, 'import-columns')
  await page.getByRole('button', { name: 'Importar 1 contato' }).click()
  await page.getByText('Lista importada').waitFor()
  await inspect(page, 'import-done')
  expect(await stage.buyer('31900000003')).toMatchObject({ name: 'Ana Modelo', consent: 'opted_in' })
})

test('a long import shows its progress, also without scripts', async () => {
  const page = await openPage({ javaScriptEnabled: false })
  await preview(page, ['Nome;Celular', ...Array.from({ length: 30_000 }, (_, row) => `Ana;519${10_000_000 + row}`)])
  await page.getByRole('button', { name: 'Importar 30.000 contatos' }).click({ noWaitAfter: true })
  await page.getByRole('progressbar').waitFor()
  await page.getByText('Lista importada').waitFor()
  expect(await page.getByRole('progressbar').count()).toBe(0)
})
