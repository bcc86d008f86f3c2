import { query } from './query.ts'
import { openMessages } from './queue.ts'

export const openBefore = query((db, { before, limit }: { before: number; limit: number }, store) =>
  openMessages(db, store).selectAll().where('created_at', '<', before).limit(limit),
)
