import type * as z from 'zod'
import { cleanPhone } from '../../domain/phones/clean.ts'
import type { Search } from '../../engine/reports/messages.ts'
import type { Store } from '../../engine/store/store.ts'
import { refuse } from '../http/errors.ts'
import type { StoreCall } from './route.ts'
import { messageFilters } from './schemas.ts'

/** The input as the schema types it, or a 400 with every cause. An empty field is one that was left out. */
export function check<Schema extends z.ZodObject>(schema: Schema, input: object, what = 'filter'): z.output<Schema> {
  const result = schema.safeParse(Object.fromEntries(Object.entries(input).filter(([, value]) => value !== '')))
  if (result.success) return result.data
  const causes = result.error.issues.map((issue) =>
    issue.code === 'unrecognized_keys'
      ? `unknown ${what} ${issue.keys.join(', ').slice(0, 100)}; use ${Object.keys(schema.shape).join(', ')}`
      : `${issue.path.join('.')}: ${issue.message}`,
  )
  return refuse(400, causes.join('; '))
}

/** Any spelling of a phone. In a query, a plus that was not escaped arrives as a space. */
export function readPhone({ settings }: Store, written: string): string | null {
  const text = written.slice(0, 100)
  const abroad = /^ \d/.test(text) ? cleanPhone(`+${text}`, settings.country) : null
  return abroad ?? cleanPhone(text, settings.country)
}

export const requirePhone = (store: Store, written: string): string =>
  readPhone(store, written) ??
  refuse(400, 'phone: not a valid number; give it with its area code, or with + and its country code')

export const phoneInPath = ({ c, store }: StoreCall): string => requirePhone(store, c.req.param('phone') ?? '')

export function readSearch(store: Store, query: Record<string, string>): Search {
  const { phone, order, cursor, ...rest } = check(messageFilters, query)
  return {
    ...rest,
    phone: phone && requirePhone(store, phone),
    order: order?.trim().replace(/^#/, ''),
    cursor: cursor === undefined ? undefined : Number(cursor),
  }
}
