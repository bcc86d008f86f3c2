import type { Country } from '../phones/clean.ts'

export type Contact = { number: string; name: string }

export const standInName = (place: number): string => `Contact ${place}`
export const isStandIn = (name: string): boolean => /^Contact \d+$/.test(name)

/** `row` counts from 1, as an editor or a spreadsheet shows it. */
export type Skipped = { row: number; value: string; reason: string }

export type ContactList = { contacts: Contact[]; skipped: Skipped[] }

export type ContactSource = { text: string } | { fileName: string; bytes: Uint8Array }

/** Plain data rather than an exception, because it crosses threads and RPC. */
export type ContactResult = ContactList | { error: string; status: 400 | 413 }

export type ContactReader = (source: ContactSource, country: Country) => Promise<ContactResult>
