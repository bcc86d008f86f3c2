import type { Message } from '../../database/tables.ts'
import type { Kind } from '../../domain/messages/kinds.ts'
import type { Case } from '../../domain/texts/cases.ts'
import { sendWritten } from '../outbox/written.ts'
import type { Store } from '../store/store.ts'
import { samplesOf } from './try-text.ts'

interface Trial {
  kind: Kind
  /** Liquid that has no problem. */
  text: string
  only?: Case
  image?: string
  /** Cleaned. */
  phone: string
}

/** Sends a text to someone of the store, as an invented buyer would get it. */
export async function sendSample(
  store: Store,
  { kind, text, only, image, phone }: Trial,
): Promise<Message | { refusal: 'empty' | 'opted_out' }> {
  const [sample] = samplesOf(kind, text, store.settings, store.now(), only)
  if (!sample?.text) return { refusal: 'empty' }
  const message = await sendWritten(store, { kind: 'test_message', phone, text: sample.text, image })
  return message.reason === 'opted_out' ? { refusal: 'opted_out' } : message
}
