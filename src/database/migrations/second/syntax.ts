import type { Dialect } from '../../database.ts'

export const syntaxOf = (dialect: Dialect, metered: boolean) => ({
  dialect,
  metered,
  /** The type of a text that is sorted or indexed. */
  key: dialect === 'sqlite' ? 'text' : 'text collate "C"',
  /** Ends a `create table`. It saves SQLite a second b-tree, and Cloudflare a written row. */
  clustered: dialect === 'sqlite' ? ' without rowid' : '',
})

export type Syntax = ReturnType<typeof syntaxOf>
