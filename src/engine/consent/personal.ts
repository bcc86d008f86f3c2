// The features that keep buyers' data in tables of their own. Retention, erasure and export reach each through this list.

import type { Session } from '../../database/database.ts'
import { backupTraces } from '../backup/traces.ts'
import { campaignLists } from '../campaigns/lists.ts'
import { keptReplies } from '../conversation/kept.ts'
import { holdoutGroups } from '../lift/holdout.ts'
import type { Store } from '../store/store.ts'

export interface PersonalData {
  /** `buyer` is the phone's hash. */
  erase(tx: Session, buyer: string): Promise<void>
  /** Clears what is from before a time, in transactions that are short enough for webhooks to get their turn. */
  sweep(store: Store, before: number): Promise<void>
  /** Fields for the buyer's export. */
  show(store: Store, buyer: string): Promise<object>
}

// biome-ignore format: one a line
export const PERSONAL_DATA: PersonalData[] = [
  backupTraces,
  keptReplies,
  campaignLists,
  holdoutGroups,
]
