// What a backup holds. A test fails while a table with a `store` column is in neither list.
import type { Session } from '../../database/database.ts'
import { type Shape, shapeOf } from '../../database/shapes.ts'

export interface Table {
  /** The columns that hold a JSON object. */
  json?: string[]
  /** Its rows mean nothing under another hash key. */
  isHashed?: boolean
  /** The rows that Cloudflare bills for writing one: each index entry is one more. */
  cost?: number
}

/** In the order in which they are restored: what forbids a send comes before the messages, and they before their events. */
export const BACKED_UP = {
  erasures: { isHashed: true },
  buyers: { isHashed: true, json: ['record'], cost: 2 },
  unmatched_replies: {},
  purchases: { isHashed: true, json: ['state', 'facts'] },
  replies: { isHashed: true, cost: 2 },
  early_receipts: {},
  recipients: { isHashed: true },
  messages: { cost: 3 },
  campaigns: { isHashed: true, json: ['audience', 'excluded'] },
  participants: { isHashed: true },
  recoveries: {},
  events: { json: ['outcome'] },
  audit: {},
} satisfies Record<string, Table>

export type TableName = keyof typeof BACKED_UP
export const TABLE_NAMES = Object.keys(BACKED_UP) as TableName[]
export const tableOf = (name: TableName): Table => BACKED_UP[name]

export const LEFT_OUT = {
  stores: 'the hash key is in the first line, and what matters of the state is in the closing one',
  saved_stores: 'it holds the secrets; the overrides are in the closing line',
  notes: 'most are about this host; the others are in the closing line',
  counts: 'they follow from the messages and events; what was paid after a reminder is in the closing line',
  settings_versions: "restored settings are one more version in the store's own history",
  keys: "people's keys never leave",
  fingerprints: 'they are made from secrets',
  catalog: "it is the relay's",
  running_backups: 'work under way',
  changed_rows: 'work under way',
  restore_parts: 'work under way',
}

/** The notes that go with a store. Not 'channel': an owner's file must not choose what an admin's days are spent on. */
export const CARRIED_NOTES = ['meta', 'comparison', 'allowance']

export type Shapes = Record<TableName, Shape>

export async function readShapes(session: Session): Promise<Shapes> {
  const shapes: Partial<Shapes> = {}
  for (const name of TABLE_NAMES) shapes[name] = await shapeOf(session, name)
  return shapes as Shapes
}
