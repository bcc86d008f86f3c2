// One Chromium for the whole run. Each test file connects to it.
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    chromium: string
  }
}

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
]

export default async function launch(project: TestProject) {
  const folders = process.env.PATH?.split(delimiter) ?? []
  const executablePath = folders.map((folder) => join(folder, 'chromium')).find((path) => existsSync(path))
  if (!executablePath) throw new Error('chromium is not on PATH; install it, as with apt-get install chromium')
  const server = await chromium.launchServer({ executablePath, args: OFFLINE, host: '127.0.0.1' })
  project.provide('chromium', server.wsEndpoint())
  return () => server.close()
}
