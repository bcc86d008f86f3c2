// A user's folder, with the built command and both services simulated on loopback.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { test } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { YampiSimulator } from '../../src/services/yampi/simulator.ts'

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url))

export const SECRETS = {
  YAMPI_WEBHOOK_SECRET: 'wh_own',
  WHAPI_TOKEN: 'whapi-token',
  ADMIN_TOKEN: 'the-admin-token-of-the-tests',
}

async function openDesk() {
  const folder = mkdtempSync(join(tmpdir(), 'relay-cli-'))
  const whapi = new WhapiSimulator(SECRETS.WHAPI_TOKEN)
  const yampi = new YampiSimulator()
  const channels = [whapi]
  const channelOf = ({ headers }) => channels.find(({ token }) => headers.authorization === `Bearer ${token}`) ?? whapi
  const servers = [await onLoopback((asked) => channelOf(asked).service(asked)), await onLoopback(yampi.service)]
  const started = []

  /** Nothing of the machine's own environment is passed on, so no real service can be reached. */
  function start(args, env = SECRETS) {
    const loopback = { WHAPI_BASE_URL: servers[0].url, YAMPI_BASE_URL: servers[1].url, HOST: '127.0.0.1', PORT: '0' }
    const child = spawn(process.execPath, [MAIN, ...args], {
      cwd: folder,
      env: { TMPDIR: folder, ...loopback, ...env },
    })
    const output = { stdout: '', stderr: '' }
    for (const name of Object.keys(output)) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text
      })
    }
    const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
    const running = {
      ended,
      stop(signal = 'SIGTERM') {
        child.kill(signal)
        return ended
      },
      printed: (pattern) =>
        new Promise((resolve, reject) => {
          child.stdout.on('data', () => pattern.test(output.stdout) && resolve(pattern.exec(output.stdout)))
          ended.then(({ stderr }) => reject(new Error(`It ended before printing ${pattern}: ${stderr}`)))
        }),
    }
    started.push(running)
    return running
  }

  return {
    folder,
    whapi,
    yampi,
    channels,
    start,
    run: (args, env) => start(args, env).ended,
    write: (name, contents) => writeFileSync(join(folder, name), contents),
    async serve(env) {
      const relay = start(['serve'], env)
      const [, url] = await relay.printed(/"listening","url":"(.+?)"/)
      const api = (path) =>
        fetch(`${url}/api/stores${path}`, { headers: { authorization: `Bearer ${SECRETS.ADMIN_TOKEN}` } }).then(
          (answer) => answer.json(),
        )
      return { ...relay, url, api }
    },
    async close() {
      await Promise.all(started.map(({ stop }) => stop('SIGKILL')))
      await Promise.all(servers.map(({ close }) => close()))
      rmSync(folder, { recursive: true })
    },
  }
}

/** A test with a desk of its own. Most of its time is a command starting, so a file's tests run side by side. */
export const atDesk = (name, play) =>
  test.concurrent(name, async () => {
    const desk = await openDesk()
    await play(desk).finally(desk.close)
  })
