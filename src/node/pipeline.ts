// A store's writes take turns, so every trip to PostgreSQL inside one keeps all the others waiting.
import type { Socket } from 'node:net'
import type { Session } from '../database/database.ts'

const GIVES_NO_ROWS = /^(savepoint|release|insert|update|delete) (?!.* returning )/s
/** Each statement's time-out runs from when it is sent. */
const MOST_AHEAD = 16

/**
 * For one transaction: a statement that gives no rows is not waited for, and travels with the next. Answers come in
 * order, so if it fails, the next statement that is waited for throws its error. The commit is always one.
 */
export function pipelined(execute: Session['execute'], socket: Pick<Socket, 'cork' | 'uncork'>): Session['execute'] {
  let ahead: Promise<unknown>[] = []

  return async <Row>(sql: string, parameters: readonly unknown[]) => {
    socket.cork()
    process.nextTick(() => socket.uncork())
    const answer = execute<Row>(sql, parameters)
    answer.catch(() => {})
    ahead.push(answer)
    if (GIVES_NO_ROWS.test(sql) && ahead.length < MOST_AHEAD) return []
    const sent = ahead
    ahead = []
    await Promise.all(sent)
    return answer
  }
}
