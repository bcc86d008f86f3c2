// What connecting and checking a store need of a sender, and the findings in which they answer.
import type { Locale } from './texts/locale.ts'

export const TOPICS = [
  'settings',
  'storage',
  'alerts',
  'relay',
  'token',
  'channel',
  'quota',
  'templates',
  'whapi_hook',
  'meta_hook',
  'yampi_hook',
  'yampi_orders',
] as const
export type Topic = (typeof TOPICS)[number]

/** What puts it right. A page offers it as a button, and the terminal as a command. */
export type Fix = 'connect' | 'pair' | 'secrets'

/** It never holds a secret. */
export interface Finding {
  code: string
  verdict: 'ok' | 'warn' | 'fail'
  topic: Topic
  text: Record<Locale, string>
  fix?: Fix
}

type Worded = Omit<Finding, 'code'>

const worded =
  (verdict: Finding['verdict']) =>
  (topic: Topic, en: string, ptBR: string, fix?: Fix): Worded => ({
    verdict,
    topic,
    text: { en, 'pt-BR': ptBR },
    ...(fix && { fix }),
  })

export const ok = worded('ok')
export const warn = worded('warn')
export const fail = worded('fail')

type Table = Record<string, (...values: never[]) => Worded>
type Makers<Rows extends Table> = { [Code in keyof Rows]: (...values: Parameters<Rows[Code]>) => Finding }

/** Turns a table of codes and their words into one function a code. */
export function findings<Rows extends Table>(table: Rows): Makers<Rows> {
  const makers = Object.entries(table).map(([code, word]) => [
    code,
    (...values: never[]): Finding => ({ code, ...word(...values) }),
  ])
  return Object.fromEntries(makers) as Makers<Rows>
}

export const hasFailed = ({ verdict }: Finding): boolean => verdict === 'fail'

export interface Checks {
  findings: Finding[]
  /** The address of the relay's hook, as the vendor has it. */
  hookUrl: string | null
}

export type Pairing =
  | { state: 'paired'; phone: string | null }
  /** Not paired, and nothing to show yet. */
  | { state: 'waiting' }
  /** `image` is a `data:` URL. */
  | { state: 'qr'; image: string; seconds: number }
  | { state: 'code'; code: string }
  | { state: 'failed'; finding: Finding }

/** None of these throws for what the vendor does, and none needs the database. */
export interface SenderSetup {
  /** Where the vendor is called. */
  baseUrl: string
  /** Whether the vendor accepts the store's secrets. A page asks before it saves them. */
  checkSecrets(): Promise<Finding>
  /** Every check, that of the secrets first. */
  check(): Promise<Checks>
  /** Points the vendor's hook at the relay, whose address has no path of a hook. Safe to repeat. */
  connect(relayUrl: string): Promise<Finding[]>
  /** Absent when the number needs no pairing. */
  pairing?: {
    qr(): Promise<Pairing>
    /** A code to type on the phone that is to be paired. */
    code(phone: string): Promise<Pairing>
    /** Asks for no new code, which could end the one that someone is typing. */
    state(): Promise<Pairing>
  }
}
