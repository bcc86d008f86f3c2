import { readdirSync } from 'node:fs'
import { expect } from 'vitest'
import { atDesk, SECRETS } from './desk.ts'

atDesk('serve reads a .env as Notepad saves it, warns, keeps its port and ends cleanly', async (desk) => {
  const lines = '\ufeffYAMPI_WEBHOOK_SECRET=a\r\nWHAPI_TOKEN=b\r\nADMIN_TOKN=c\r\nPORT=the environment wins\r\n'
  desk.write('.env', Buffer.from(lines, 'utf16le'))
  const relay = await desk.serve({})
  expect((await fetch(`${relay.url}/health`)).status).toBe(200)
  const second = await desk.run(['serve'], { PORT: new URL(relay.url).port })
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining('(EADDRINUSE); set PORT or HOST') })

  const { code, stdout } = await relay.stop()
  const logged = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).message)
  expect(code).toBe(0)
  expect(logged).toContain('.env: ADMIN_TOKN is not used; did you mean ADMIN_TOKEN?')
  expect(logged).toContainEqual(expect.stringContaining('require_opt_in is not set'))
  expect(logged.at(-1)).toBe('stopped')
})

atDesk('serve says what a store lacks, and creates nothing', async (desk) => {
  const { code, stderr } = await desk.run(['serve'], { WHAPI_WEBHOOK_SECRET: 'only-this-is-set' })
  expect(code).toBe(1)
  expect(stderr).toMatch(/YAMPI_WEBHOOK_SECRET: not set.*\n.*WHAPI_TOKEN: not set/)
  expect(readdirSync(desk.folder)).toEqual([])
})

atDesk('serve does not pass over a settings file that was named and is missing', async (desk) => {
  const result = await desk.run(['serve'], { ...SECRETS, RELAY_CONFIG: 'loja.yaml' })
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('RELAY_CONFIG: there is no file loja.yaml') })
})

atDesk("demo --once plays an order and a STOP, uses none of the user's settings and leaves nothing", async (desk) => {
  desk.write('relay.yaml', 'not: [valid')
  const { code, stdout } = await desk.run(['demo', '--once'])
  expect(code).toBe(0)
  expect(stdout).toMatch(/br\.gov\.bcb\.pix.*XX000000000BR.*│ PARAR\n.*not sent: order_delivered, opted_out/s)
  expect(desk.whapi.accepted).toEqual([])
  expect(readdirSync(desk.folder)).toEqual(['relay.yaml'])
})
