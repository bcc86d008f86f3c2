import type { Dialect } from '../database.ts'
import { first } from './first.ts'
import { second } from './second/index.ts'

/** Each entry gives the statements that take the database one format further. A released entry never changes. */
export const MIGRATIONS: ((dialect: Dialect, metered?: boolean) => string[])[] = [first, second]
