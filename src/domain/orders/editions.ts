// A tracking code or a way to pay can be replaced, and each new one is news. The order's state is kept for ever,
// so it holds only a short mark of each.
import type { Facts } from './facts.ts'

/** The mark that messages of format 1 stand for, which is null until one is seen; and the present mark. */
type Edition = [unmarked: string | null, present: string | null]
export type Editions = Record<'tracking' | 'payment' | 'deadline', Edition>

/** FNV-1a: it only has to tell one code from the next. */
function markOf(text: string | null | undefined): string | null {
  if (!text) return null
  let hash = 0x811c9dc5
  for (let place = 0; place < text.length; place++) hash = Math.imul(hash ^ text.charCodeAt(place), 0x01000193)
  return (hash >>> 0).toString(36)
}

const next = (edition: Edition, mark: string | null): Edition => (mark === null ? edition : [edition[0] ?? mark, mark])

export function editionsOf(
  before: { editions?: Editions; deadline: number | null; tracking: number; stage: string } | undefined,
  { trackingCode, trackingUrl, payment }: Facts,
  deadline: number | null,
  hasNewCode: boolean,
): Editions {
  // Format 1 kept no marks. What it told is taken to be what is seen next, unless that is known to be new.
  const start = (wasTold: boolean): Edition => (wasTold ? [null, null] : ['', ''])
  const toldPayment = before !== undefined && before.deadline === deadline
  const known = before?.editions ?? {
    tracking: start(!hasNewCode && (Boolean(before?.tracking) || before?.stage === 'problem')),
    payment: start(toldPayment),
    deadline: start(toldPayment),
  }
  return {
    tracking: next(known.tracking, markOf(trackingCode?.toUpperCase() ?? trackingUrl)),
    payment: next(known.payment, markOf(payment?.pix?.code ?? payment?.boleto?.line ?? payment?.boleto?.url)),
    deadline: next(known.deadline, markOf(deadline?.toString())),
  }
}

/** What tells this edition's message from the last one's. */
export function variantOf(editions: Editions | undefined, name: keyof Editions): string {
  const [unmarked, present] = editions?.[name] ?? []
  return present && present !== unmarked ? `.${present}` : ''
}
