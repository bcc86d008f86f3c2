import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { Client, paidOrder } from '../e2e/client.ts'
import { WorkerdRelay } from '../support/workerd-relay.ts'
import { releasesOn } from './releases.ts'

// This runs on today's clock, so it asks only for what outlives expiry and retention.
test.each(releasesOn('object'))('the deployed Worker finds the object that $version left', async (release) => {
  const relay = new WorkerdRelay(release.env)
  onTestFinished(() => relay.dispose())
  cpSync(`test/fixtures/releases/${release.version}/object.db`, join(relay.folder, release.file))
  const client = new Client(await relay.start())

  const { sent, events } = release.answers['/stats'].totals
  expect(await client.stats()).toMatchObject({ paused: true, totals: { sent, events } })
  for (const [order, phone] of release.optedOut.entries())
    expect((await client.webhook(paidOrder(order, phone))).body.messages).toMatchObject([{ reason: 'opted_out' }])
})
