// Yampi limits requests by their source, so the stores that share a way out take turns.
import { SECOND } from '../../domain/time/duration.ts'
import type { Transport } from '../../services/http/transport.ts'
import type { Store } from '../store/store.ts'

/** A check is two requests, and Yampi allows 60 a minute. */
const GAP = 2.5 * SECOND

const lines = new WeakMap<Transport, { freeAt: number; waiting: Set<string> }>()

/** When the store may check. One that is told to wait keeps that turn, and may check when it next asks. */
export function takeTurn({ transport, settings, now }: Store): number {
  const line = lines.get(transport) ?? { freeAt: 0, waiting: new Set() }
  lines.set(transport, line)
  if (line.waiting.delete(settings.id)) return now()
  // The line is never longer than those in it, even after the clock has stepped back.
  const turn = Math.min(Math.max(line.freeAt, now()), now() + (line.waiting.size + 1) * GAP)
  line.freeAt = turn + GAP
  if (turn > now()) line.waiting.add(settings.id)
  return turn
}
