// Makes the manual's pictures from the demo: npm run build && npx tsx test/docs/pictures.ts
import { execFileSync, spawn } from 'node:child_process'
import { chromium, type Page } from 'playwright-core'

const PHONE = { viewport: { width: 390, height: 760 } }
const DESKTOP = { viewport: { width: 1200, height: 770 } }

const browser = await chromium.launch({ executablePath: execFileSync('which', ['chromium']).toString().trim() })
const save = (page: Page, name: string) => page.screenshot({ path: `docs/${name}.png`, animations: 'disabled' })

/** Runs the demo until `visit` is done with what it printed. */
async function inDemo(flags: string[], visit: (printed: string) => Promise<void>): Promise<void> {
  const env = { ...process.env, PORT: '0' }
  const demo = spawn(process.execPath, ['dist/cli/main.js', 'demo', ...flags], { env })
  demo.stderr.pipe(process.stderr)
  let printed = ''
  try {
    await new Promise((resolve, reject) => {
      demo.on('exit', () => reject(new Error(`The demo ended early:\n${printed}`)))
      demo.stdout.on('data', (text) => {
        printed += text
        if (printed.includes('Ctrl+C')) resolve(null)
      })
    })
    await visit(printed)
  } finally {
    demo.kill()
  }
}

async function setUp(printed: string): Promise<void> {
  const page = await browser.newPage({ ...PHONE, locale: 'pt-BR' })
  await page.goto(/Open (\S+)/.exec(printed)[1])
  await page.getByText('Começar').click()
  await page.getByText('Já guardei').click()
  await page.getByLabel('Nome da loja').fill('Loja Exemplo')
  await page.getByText('Continuar').click()
  await page.waitForURL('**/setup/yampi')
  await save(page, 'guia/configuracao')
}

async function everyDay(printed: string): Promise<void> {
  const [admin, token] = [/http\S+\/admin/.exec(printed)[0], /token: (\S+)/.exec(printed)[1]]
  const [store, buyer] = [`${admin}/stores/default`, /The chat of (\+\d+)/.exec(printed)[1]]
  const [page, desktop] = [await browser.newPage(PHONE), await browser.newPage(DESKTOP)]
  for (const screen of [page, desktop]) {
    await screen.goto(admin)
    await screen.locator('[name=token]').fill(token)
    await screen.keyboard.press('Enter')
    await screen.waitForURL(store)
  }
  await save(desktop, 'dashboard')
  await save(page, 'guia/resumo')

  await page.goto(`${store}/buyers/${encodeURIComponent(buyer)}`)
  await save(page, 'guia/cliente')

  await page.goto(`${store}/texts/order_paid`)
  await save(page, 'guia/textos')

  await page.goto(`${store}/campaigns`)
  await page.getByText('Semana do Café').click()
  await page.waitForURL('**/campaigns/*')
  await page.evaluate('scrollTo(0, 120)')
  await save(page, 'guia/campanha')
}

try {
  await inDemo(['--setup'], setUp)
  await inDemo([], everyDay)
} finally {
  await browser.close()
}
