import { setFlagsFromString } from 'node:v8'
import { isClosed } from '../engine/people/identify.ts'
import { errorText, jsonLine, type Log } from '../engine/store/log.ts'
import { warnOfOptInDuty } from '../engine/store/opt-in-duty.ts'
import { storeIds } from '../engine/stores/stores.ts'
import { createLog } from '../node/log.ts'
import { startRelay } from '../node/server.ts'
import { ConfigError } from '../settings/load.ts'
import { describeWarning } from '../settings/problems.ts'
import type { Config } from '../settings/settings.ts'
import { NO_ADMIN_TOKEN, readConfig } from './settings.ts'
import { untilStopped } from './signals.ts'

const FIRST_LINK =
  'open this link to set up the relay; it works once. On a server, put its public address before /admin'

/** On a terminal it stands alone, to be seen and clicked. */
const showFirstLink = (log: Log, link: string) =>
  process.stdout.isTTY ? log('info', `${FIRST_LINK}\n\n    ${link}\n`) : log('info', FIRST_LINK, { link })

function explainStart(error: NodeJS.ErrnoException, config: Config): Error {
  if (error instanceof ConfigError) return error
  if (error.syscall === 'listen' || error.syscall === 'getaddrinfo') {
    return new Error(
      `Port ${config.port} of ${config.host ?? 'this machine'} cannot be used (${error.code}); set PORT or HOST`,
    )
  }
  return new Error(`The relay could not start: ${error.message}. Check DATABASE_URL`)
}

export async function serve(): Promise<void> {
  // With memory to spare, V8 lets the heap reach four times what is alive before it collects.
  setFlagsFromString('--heap-growing-percent=100')
  const log = createLog()
  const config = readConfig([], (text) => log('warn', text))
  // Whatever collects the log expects JSON on every line, from both streams.
  for (const text of config.warnings.map((warning) => describeWarning(warning)))
    console.error(process.stderr.isTTY ? text : jsonLine('warn', text))
  const stopped = untilStopped()
  const { url, relay, firstLink, stop } = await startRelay(config, log).catch((error) => {
    throw explainStart(error, config)
  })
  process.on('unhandledRejection', (error) => log('error', 'an unexpected fault', { error: errorText(error) }))

  const [ids, closed] = await Promise.all([storeIds(relay), isClosed(relay)])
  log('info', 'listening', { url, stores: ids.length })
  const stores = new Map(ids.flatMap((id) => relay.store(id)?.settings ?? []).map((store) => [store.id, store]))
  warnOfOptInDuty({ ...config, stores }, log)
  if (firstLink) showFirstLink(log, firstLink)
  else if (closed) log('warn', NO_ADMIN_TOKEN)

  log('info', 'stopping', { signal: await stopped })
  await stop()
  log('info', 'stopped')
}
