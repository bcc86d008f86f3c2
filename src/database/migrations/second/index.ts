// Format 2. It adds and renames, and rewrites no old row: that would be slow, and on Cloudflare every row is billed.
import type { Dialect } from '../../database.ts'
import { backups } from './backups.ts'
import { campaigns } from './campaigns.ts'
import { outbox } from './outbox.ts'
import { people } from './people.ts'
import { replies } from './replies.ts'
import { stores } from './stores.ts'
import { syntaxOf } from './syntax.ts'

export const second = (dialect: Dialect, metered = false): string[] =>
  [outbox, stores, people, replies, campaigns, backups].flatMap((part) => part(syntaxOf(dialect, metered)))
