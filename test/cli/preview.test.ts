import { expect } from 'vitest'
import { EDITABLE_KINDS } from '../../src/domain/messages/kinds.ts'
import { atDesk } from './desk.ts'

const TWO_STORES = `
messages:
  cart_reminder: [{}, {delay: 1d, text: "Ainda dá tempo, {{ first_name }}"}]
stores:
  a:
    name: Ação
    whapi_token: \${NOT_SET_HERE}
    admin_token: \${NOR_THIS}
  b:`

atDesk('preview prints every kind, with nothing set', async (desk) => {
  const { code, stdout } = await desk.run(['preview'], {})
  expect(code).toBe(0)
  for (const kind of EDITABLE_KINDS) expect(stdout).toMatch(new RegExp(`^${kind}\\b`, 'm'))
  expect(stdout).toContain('upsell: off')
  expect(stdout).not.toMatch(/undefined|null|\{\{/)
})

atDesk("preview words one store's messages, and needs none of its secrets", async (desk) => {
  desk.write('relay.yaml', Buffer.from(TWO_STORES, 'latin1'))
  const { stdout } = await desk.run(['preview', '--store', 'a'], {})
  expect(stdout).toContain('Ação')
  expect(stdout).toContain('cart_reminder (step 2, after 1d):\n    Ainda dá tempo, Maria')
  expect(await desk.run(['preview'], {})).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--store with one of: a, b'),
  })
})

atDesk('preview warns of a slip on standard error, and still prints', async (desk) => {
  desk.write('relay.yaml', 'name: Loja\nmessages:\n  order_paid:\n    text: Use o cupom #VOLTE10\n')
  expect(await desk.run(['preview'], {})).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('order_paid:\n    Use o cupom\n'),
    stderr: expect.stringMatching(/^Warning: messages.order_paid.text \(line 4\): .*#VOLTE10/),
  })
})
