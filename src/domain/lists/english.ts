// The sentences of the API and the command. Programs may depend on them.
import type { Skipped, SkipReason } from './list.ts'
import { type ListRefusal, type RefusalWords, wordRefusal } from './refusal.ts'

export const SKIP_REASONS: Record<SkipReason, string> = {
  no_phone: 'No phone number',
  invalid_phone: 'Invalid phone number',
  no_area_code: 'Invalid phone number: the area code (DDD) is missing',
  scientific_notation:
    'Excel turned this number into scientific notation and lost digits: format the column as text and enter it again',
  two_phones: 'Two phone numbers in one cell: keep one',
  too_long: 'Too long for one contact: put one on each line',
  above_header: 'Above the header row',
  on_notes_sheet: 'On a sheet of notes, not of contacts',
  hidden: 'Hidden in the spreadsheet: clear the filter or unhide it to include it',
}

const unreadable = (cause: string) =>
  `The file cannot be read: ${cause}. Save it again as .csv or .xlsx, without a password.`
const tooLarge = (cause: string) => `${cause}. Split it into smaller lists, or remove the columns that are not needed.`

export const REFUSALS: RefusalWords = {
  empty: () => 'The list is empty. Give at least one phone number.',
  file_type: () => 'This file type is not supported. Send a .csv, .txt, .xlsx or .xls file. A .vcf is read too.',
  not_text: () => unreadable('it is neither text nor an Excel workbook'),
  not_workbook: () => unreadable('it is not an Excel workbook'),
  password: () => unreadable('it is protected by a password'),
  damaged: () => unreadable('it is damaged or incomplete'),
  no_such_column: ({ column }) => `The list has no column "${column}". Give a column's heading or its letter.`,
  too_large: ({ megabytes }) => tooLarge(`The list is over ${megabytes} MB`),
  xls_too_large: ({ megabytes }) => tooLarge(`The .xls file is over ${megabytes} MB`),
  unpacks_too_large: ({ megabytes }) => tooLarge(`The workbook unpacks to more than ${megabytes} MB`),
  too_many_rows: ({ rows }) => tooLarge(`The list has more than ${rows.toLocaleString('en')} rows`),
  too_heavy: () => 'The list takes too much memory or time to read. Save it as .csv, or split it into smaller lists.',
}

export const refusalInEnglish = (refusal: ListRefusal): string => wordRefusal(REFUSALS, refusal)

export const skippedInEnglish = ({ row, value, reason, sheet }: Skipped) => ({
  row,
  value,
  reason: SKIP_REASONS[reason] + (sheet === undefined ? '' : ` (sheet "${sheet}")`),
})
