import pg from 'pg'
import { type Database, type Session, StorageError } from '../database/database.ts'
import { SECOND } from '../domain/time/duration.ts'
import type { NodeDatabase } from './database.ts'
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

const executor =
  (client: pg.Pool | pg.PoolClient): Session['execute'] =>
  (sql, parameters) =>
    client.query(sql, parameters.map(withoutNul)).then(({ rows }) => rows, fail)

/** A migration may read every row, or wait while another replica's does, so it is given a `queryTimeout` of its own. */
export function openPostgres(url: string, queryTimeout = TIMEOUT): NodeDatabase {
  const pool = new pg.Pool({
    connectionString: url,
    types,
    connectionTimeoutMillis: TIMEOUT,
    query_timeout: queryTimeout,
    keepAlive: true,
    // A silent server never answers the goodbye, and its idle connections must not keep a stopped relay alive.
    allowExitOnIdle: true,
  })
  // A lost connection fails its next query, which is where it is reported.
  pool.on('error', () => {})
  pool.on('connect', (client) => client.on('error', () => {}))

  const writerOf = (store: string) =>
    shareCommits('postgres', WORKS_A_COMMIT, async (body) => {
      const client = await pool.connect().catch(fail)
      const execute = executor(client)
      try {
        // A replica that freezes in mid-transaction must not keep the store from the others.
        const lock = `select pg_advisory_xact_lock(hashtextextended(current_schema() || ${client.escapeLiteral(` ${store}`)}, 0))`
        await execute(`begin; set local idle_in_transaction_session_timeout = '10s'; ${lock}`, [])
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
