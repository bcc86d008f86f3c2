import { setFlagsFromString } from 'node:v8'
import { errorText } from '../engine/store/log.ts'
import { warnOfOptInDuty } from '../engine/store/opt-in-duty.ts'
import { createLog } from '../node/log.ts'
import { startRelay } from '../node/server.ts'
import { isClosed } from '../web/http/access.ts'
import { readConfig } from './settings.ts'
import { untilStopped } from './signals.ts'

export async function serve(): Promise<void> {
  // With memory to spare, V8 lets the heap reach four times what is alive before it collects.
  setFlagsFromString('--heap-growing-percent=100')
  const log = createLog()
  const config = readConfig([], (text) => log('warn', text))
  const stopped = untilStopped()
  const relay = await startRelay(config, log).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall === 'listen' || error.syscall === 'getaddrinfo') {
      throw new Error(
        `Port ${config.port} of ${config.host ?? 'this machine'} cannot be used (${error.code}); set PORT or HOST`,
      )
    }
    throw new Error(`The relay could not start: ${error.message}. Check DATABASE_URL`)
  })
  process.on('unhandledRejection', (error) => log('error', 'an unexpected fault', { error: errorText(error) }))

  log('info', 'listening', { url: relay.url, stores: config.stores.size })
  warnOfOptInDuty(config, log)
  if (isClosed(config)) log('warn', 'ADMIN_TOKEN is not set, so the dashboard, the API and metrics are closed')

  log('info', 'stopping', { signal: await stopped })
  await relay.stop()
  log('info', 'stopped')
}
