import { parentPort, workerData } from 'node:worker_threads'
import { NODE_LIMITS } from '../domain/lists/limits.ts'
import type { ContactList, ContactResult, ContactSource } from '../domain/lists/list.ts'
import { readContacts } from '../domain/lists/read.ts'
import type { Country } from '../domain/phones/clean.ts'

export type Job = { source: ContactSource; country: Country }

/** A list goes back as JSON parts of itself: receiving a million objects at once would stall the main thread. */
export type Answer = { parts: string[] } | Exclude<ContactResult, ContactList>

const PART_ROWS = 10_000

function inParts({ contacts, skipped }: ContactList): string[] {
  const parts: string[] = []
  for (let from = 0; from < Math.max(contacts.length, skipped.length); from += PART_ROWS) {
    const to = from + PART_ROWS
    parts.push(JSON.stringify({ contacts: contacts.slice(from, to), skipped: skipped.slice(from, to) }))
  }
  return parts
}

const { source, country }: Job = workerData
const result = await readContacts(source, country, NODE_LIMITS)
const answer: Answer = 'error' in result ? result : { parts: inParts(result) }
parentPort?.postMessage(answer)
