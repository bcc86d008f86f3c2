import type { Country } from '../phones/clean.ts'
import type { Packed } from './packed.ts'
import type { ListRefusal } from './refusal.ts'

export type Contact = { number: string; name: string; refuses_marketing?: true }

export const standInName = (place: number): string => `Contact ${place}`
export const isStandIn = (name: string): boolean => /^Contact \d+$/.test(name)

export type SkipReason =
  | 'no_phone'
  | 'invalid_phone'
  | 'no_area_code'
  | 'scientific_notation'
  | 'two_phones'
  | 'too_long'
  | 'above_header'
  | 'on_notes_sheet'
  | 'hidden'

/** `row` counts from 1, as an editor or a spreadsheet shows it. `sheet` is given after a workbook's first. */
export type Skipped = { row: number; value: string; reason: SkipReason; sheet?: string }

export const COLUMN_ROLES = ['phone', 'name', 'consent'] as const
export type ColumnRole = (typeof COLUMN_ROLES)[number]

/** Columns to read instead of the reader's own choice, each by its heading or its letter, or `NO_COLUMN`. */
export type ColumnChoice = Partial<Record<ColumnRole, string>>
export const NO_COLUMN = 'none'

/** A table's columns, and those read for each role. An `id` is the heading, or the letter if that is missing or repeated. */
export type ColumnReport = { all: { id: string; isLetter: boolean; example: string }[] } & Record<ColumnRole, string[]>

export type ContactList = {
  contacts: Packed<Contact>
  skipped: Packed<Skipped>
  /** How many of the contacts refuse marketing. */
  refusing: number
  /** Null if the list is no table. */
  columns: ColumnReport | null
}

export type ContactSource = ({ text: string } | { fileName: string; bytes: Uint8Array }) & { columns?: ColumnChoice }

/** Plain data rather than an exception, because it crosses threads and RPC. */
export type ContactResult = ContactList | { refusal: ListRefusal }

export type ContactReader = (source: ContactSource, country: Country) => Promise<ContactResult>
