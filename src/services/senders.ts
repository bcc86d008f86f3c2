import type { Kind } from '../domain/messages/kinds.ts'
import type { Memory, Sender, SenderName } from '../domain/sender.ts'
import type { StoreSettings } from '../settings/settings.ts'
import { hidingSecrets } from './hide-secrets.ts'
import type { Transport } from './http/transport.ts'
import { createMetaSender } from './meta/sender.ts'
import { problemsOf } from './meta/templates/problems.ts'
import { createWhapiSender } from './whapi/sender.ts'

interface Tools {
  transport: Transport
  now(): number
  memoryOf(name: SenderName): Memory
  log(level: 'info' | 'warn', message: string, details?: object): void
}

/** The one that sends, and all whose hooks are heard. A hook whose secret is missing is closed. */
export function createSenders(settings: StoreSettings, { memoryOf, ...tools }: Tools) {
  const transport = hidingSecrets(settings, tools.transport)
  const whapi = createWhapiSender(settings, transport, tools.now)
  const meta = settings.meta ? createMetaSender(settings, { ...tools, transport, memory: memoryOf('meta') }) : undefined
  const senders: Record<SenderName, Sender | undefined> = { whapi: settings.whapiSecret ? whapi : undefined, meta }
  return { sender: senders[settings.sender] ?? whapi, senders }
}

/** What one of a campaign's messages is estimated to cost, in reais; null where messages are not priced. */
export { campaignPrice } from './meta/prices.ts'

/** What the store's sender would refuse in a text. */
export const problemsForSender = (kind: Kind, text: string, settings: StoreSettings) =>
  settings.sender === 'meta' ? problemsOf(kind, text, settings) : []

export type SendersProblem = ReturnType<typeof problemsForSender>[number]
