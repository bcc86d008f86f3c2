import pg from 'pg'
import { type Database, type Session, StorageError } from '../database/database.ts'
import { SECOND } from '../domain/time/duration.ts'
import type { NodeDatabase } from './database.ts'
import { pipelined } from './pipeline.ts'
import { shareCommits } from './shared-commits.ts'

// Each work is a subtransaction, and PostgreSQL slows down past 64 of them.
const WORKS_A_COMMIT = 48
// Yampi waits 5 s for its answer.
const TIMEOUT = 4 * SECOND

const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, Number)

const UNKNOWN_AUTHORITY = /^(SELF_SIGNED_CERT_IN_CHAIN|DEPTH_ZERO_SELF_SIGNED_CERT|UNABLE_TO_(VERIFY|GET_ISSUER)_\w+)$/

const fail = (error: NodeJS.ErrnoException): never => {
  // Unlike psql, this driver checks the certificate under sslmode=require too.
  if (UNKNOWN_AUTHORITY.test(error.code ?? '')) {
    error.message += "; add sslrootcert=/path/to/ca.pem, with your provider's CA certificate, to the database's URL"
  }
  throw new StorageError(error)
}

// PostgreSQL refuses this one character in text.
const withoutNul = (value: unknown) => (typeof value === 'string' ? value.replaceAll('\0', '') : value)

const MOST_PREPARED = 500
const names = new Map<string, string>()

function nameOf(sql: string): string | undefined {
  if (!names.has(sql) && names.size < MOST_PREPARED) names.set(sql, `relay_${names.size}`)
  return names.get(sql)
}

const executor =
  (client: pg.Pool | pg.PoolClient, prepares = false): Session['execute'] =>
  (text, parameters) => {
    const name = prepares && parameters.length > 0 ? nameOf(text) : undefined
    return client.query({ name, text, values: parameters.map(withoutNul) }).then(({ rows }) => rows, fail)
  }

const directOnes = new WeakMap<pg.PoolClient, boolean>()

/**
 * Planning a statement costs more than running it, so statements are prepared, and pipelined. Behind a pooler such as
 * PgBouncer they cannot be, and a pooler gives itself away by making up the id of the server's process.
 */
async function isDirect(client: pg.PoolClient & { processID?: number }): Promise<boolean> {
  if (!directOnes.has(client)) {
    const [server] = await executor(client)<{ id: number }>('select pg_backend_pid() as id', [])
    directOnes.set(client, server?.id === client.processID)
  }
  return directOnes.get(client) ?? false
}

const SETTINGS = [
  // A replica that freezes in mid-transaction must not keep the store from the others.
  "idle_in_transaction_session_timeout = '10s'",
  // A plan that was made while a table was small is kept as it grows.
  'enable_seqscan = off',
  // Else that setting's cost would have PostgreSQL compile a statement that has no index to use.
  'jit = off',
]
  .map((setting) => `set local ${setting};`)
  .join(' ')

/** A migration may read every row, or wait while another replica's does, so it is given a `queryTimeout` of its own. */
export function openPostgres(url: string, queryTimeout = TIMEOUT): NodeDatabase {
  const pool = new pg.Pool({
    connectionString: url,
    types,
    connectionTimeoutMillis: TIMEOUT,
    query_timeout: queryTimeout,
    keepAlive: true,
    pipeline: true,
    // A silent server never answers the goodbye, and its idle connections must not keep a stopped relay alive.
    allowExitOnIdle: true,
  })
  // A lost connection fails its next query, which is where it is reported.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))

  const writerOf = (store: string) =>
    shareCommits('postgres', WORKS_A_COMMIT, async (body) => {
      const client = await pool.connect().catch(fail)
      try {
        const execute = (await isDirect(client))
          ? pipelined(executor(client, true), client.connection.stream)
          : executor(client)
        const lock = `select pg_advisory_xact_lock(hashtextextended(current_schema() || ${client.escapeLiteral(` ${store}`)}, 0))`
        await execute(`begin; ${SETTINGS} ${lock}`, [])
        await body(execute)
        await execute('commit', [])
        client.release()
      } catch (error) {
        // Closing the connection rolls back, even when the server has gone silent.
        client.release(true)
        throw error
      }
    })
  const writers = new Map<string, Database['write']>()

  return {
    isShared: true,
    read: (store) => ({ store, dialect: 'postgres', execute: executor(pool) }),
    write(store, work) {
      const write = writers.get(store) ?? writerOf(store)
      writers.set(store, write)
      return write(store, work)
    },
    close: () => pool.end(),
  }
}
