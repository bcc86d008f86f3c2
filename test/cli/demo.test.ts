import { readdirSync } from 'node:fs'
import { expect } from 'vitest'
import { atDesk } from './desk.ts'

atDesk('demo --sender meta plays the same story, with the Pix in a button', async (desk) => {
  const { code, stdout } = await desk.run(['demo', '--once', '--sender', 'meta'])
  expect(code).toBe(0)
  expect(stdout).toMatch(
    /a Meta simulator.*button that copies .*br\.gov\.bcb\.pix.*XX000000000BR.*│ PARAR\n.*order_delivered, opted_out/s,
  )
})

atDesk('demo --setup prints a link that opens an empty relay, and leaves nothing', async (desk) => {
  const demo = desk.start(['demo', '--setup'])
  const [, link] = await demo.printed(/Open (http\S+)\n.*Whapi's token/s)
  expect(await (await fetch(link)).text()).toContain('Boas-vindas')
  expect((await demo.stop()).code).toBe(0)
  expect(readdirSync(desk.folder)).toEqual([])
})
