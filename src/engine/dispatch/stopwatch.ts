// Leases are stored in wall-clock time, which can step, and can differ between replicas. So before a message is taken
// to be lost, this process must also have seen the time pass for itself.
import type { Message } from '../../database/tables.ts'
import { SEND_TIMEOUT } from '../../domain/sender.ts'
import type { Store } from '../store/store.ts'

const MOST_WATCHED = 5000

type Try = Pick<Message, 'id' | 'attempts'>
export type Stopwatch = ReturnType<typeof createStopwatch>

export function createStopwatch(store: Store) {
  const sending = new Set<number>()
  const endedAt = new Map<string, number>()
  const keyOf = ({ id, attempts }: Try) => `${id} ${attempts}`

  function start(message: Try, after: number): void {
    if (!store.steady || endedAt.has(keyOf(message))) return
    endedAt.set(keyOf(message), store.steady() + after)
    const [oldest = ''] = endedAt.keys()
    if (endedAt.size > MOST_WATCHED) endedAt.delete(oldest)
  }

  return {
    isSending: (id: number): boolean => sending.has(id),

    async around(message: Try, send: () => Promise<void>): Promise<void> {
      sending.add(message.id)
      await send().finally(() => {
        sending.delete(message.id)
        start(message, 0)
      })
    },

    /** Another process's try, which may go on for as long as a send can. */
    notice: (message: Try): void => start(message, SEND_TIMEOUT),

    /** How long ago the try ended, at least. Infinity where the wall clock can be trusted. */
    since: (message: Try): number =>
      store.steady ? store.steady() - (endedAt.get(keyOf(message)) ?? Infinity) : Infinity,
  }
}
