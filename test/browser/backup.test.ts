import { afterAll, beforeAll, expect, test } from 'vitest'
import { inspect, logIn, openPage, startStage } from './stage.ts'

const PHONE = '+5511900000001'
let from, to
beforeAll(async () => {
  from = await startStage()
  to = await startStage()
})
afterAll(() => Promise.all([from.stop(), to.stop()]))

async function openBackup(page, stage) {
  await logIn(page, stage.url)
  await page.goto(`${stage.url}/admin/stores/default/more`)
  await page.getByRole('main').getByRole('link', { name: 'Backup' }).click()
  await page.getByText('Guardar uma cópia').waitFor()
}

test('an owner moves a store to another relay, and is told why a file is refused', async () => {
  await from.payOrder(PHONE, '1001')
  await from.reply(PHONE, 'PARAR')
  const page = await openPage()
  await openBackup(page, from)
  await inspect(page, 'backup')
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Baixar o backup' }).click(),
  ])
  expect(download.suggestedFilename()).toMatch(/^default-\d{4}-\d\d-\d\d\.backup\.gz$/)
  const buffer = Buffer.concat(await (await download.createReadStream()).toArray())

  async function upload(buffer, answer) {
    await page
      .getByLabel('Arquivo de backup')
      .setInputFiles({ name: 'cópia "1".gz', mimeType: 'application/gzip', buffer })
    await page.getByRole('button', { name: 'Restaurar' }).click()
    await page.getByText(answer).waitFor()
  }
  await openBackup(page, to)
  await upload(Buffer.alloc(5_000_000, 'uma foto\n'), 'Este arquivo não é um backup')
  await upload(buffer.subarray(0, -30), 'danificado ou incompleto')
  await inspect(page, 'backup-refused')
  await upload(buffer, 'Backup restaurado')
  await inspect(page, 'backup-restored')
  expect(await to.buyer(PHONE)).toMatchObject({ consent: 'opted_out' })

  await page.goto(`${to.url}/admin/stores/default/backup`)
  await upload(buffer, 'marque a opção de substituir')
  await page.getByLabel('Substituir').check()
  await upload(buffer, 'Backup restaurado')
})
