// Buyers are searched by reading them all: an index would cost every webhook a row, and miss what older versions stored.
import { type RawBuilder, sql } from 'kysely'
import type { Session } from './database.ts'
import { builders, unindexedStore } from './query.ts'
import type { BuyerRow } from './tables.ts'

export type Found = Pick<BuyerRow, 'buyer' | 'name' | 'consent' | 'seen_at'> & { phone: string }

/** An order's last digits are looked for in this many of the newest messages. */
export const MESSAGES_SEARCHED = 200_000
/** A Durable Object refuses a longer pattern. */
const PATTERN_BYTES = 50
const ACCENTED: Record<string, string> = {
  a: 'À-Åà-å',
  c: 'Çç',
  e: 'È-Ëè-ë',
  i: 'Ì-Ïì-ï',
  n: 'Ññ',
  o: 'Ò-Öò-ö',
  u: 'Ù-Üù-ü',
  y: 'Ýýÿ',
}

function run<Row>(session: Session, statement: RawBuilder<Row>): Promise<Row[]> {
  const compiled = statement.compile(builders[session.dialect])
  return session.execute<Row>(compiled.sql, compiled.parameters)
}

const buyersWhere = (session: Session, condition: RawBuilder<unknown>, limit: number) =>
  run(
    session,
    sql<Found>`select buyer, phone, name, consent, seen_at from buyers
      where store = ${session.store} and ${condition} and phone is not null order by seen_at desc limit ${limit}`,
  )

/** A word as two patterns: a quick and loose one for LIKE, and each letter's spellings for a closer look. */
function patternsOf(word: string) {
  const letters = [...word].map((typed) => ({ typed, plain: typed.normalize('NFD')[0] ?? typed }))
  const isFixed = (typed: string) => /[a-z\d]/.test(typed) && !ACCENTED[typed]
  const loose = letters.slice(0, PATTERN_BYTES - 2).map(({ typed }) => (isFixed(typed) ? typed : '_'))
  return {
    loose: `%${loose.join('')}%`,
    spellings: letters.map(({ typed, plain }) => {
      const cases = new Set([plain, typed].flatMap((letter) => [letter, letter.toUpperCase()]))
      return `[${[...cases].join('')}${ACCENTED[plain] ?? ''}]`
    }),
  }
}

function hasWord({ dialect, metered }: Session, word: string) {
  const { loose, spellings } = patternsOf(word)
  if (dialect === 'postgres')
    return sql`(lower(name collate "C") like ${loose} and name collate "C" ~ ${`(?:^|[ '’.-])${spellings.join('')}`})`
  while (metered && new TextEncoder().encode(`*’${spellings.join('')}*`).length > PATTERN_BYTES) spellings.pop()
  const starts = ['', '* ', '*-', "*'", '*’', '*.'].map((before) => sql`name glob ${`${before}${spellings.join('')}*`}`)
  return sql`(name like ${loose} and (${sql.join(starts, sql` or `)}))`
}

/**
 * Those seen last, among the buyers in whose name each of `words` (lower-case letters and digits) may start a word.
 * A few others come too, such as names whose accents are characters of their own: the caller has the last word.
 */
export function buyersNamed(session: Session, words: string[], limit: number): Promise<Found[]> {
  const all = words.map((word) => hasWord(session, word))
  // In UTF-8, each of those accents begins with this byte.
  const hasLooseAccent =
    session.dialect === 'postgres'
      ? sql`position('\\xcc' in textsend(name)) > 0`
      : sql`instr(cast(name as blob), x'cc')`
  return buyersWhere(session, sql`(${sql.join(all, sql` and `)} or ${hasLooseAccent})`, limit)
}

export const buyersByPhoneEnd = (session: Session, digits: string, limit: number): Promise<Found[]> =>
  buyersWhere(session, sql`phone like ${`%${digits}`}`, limit)

/** A key that is not a buyer's, or whose buyer was erased or cleared, is left out. */
export async function buyersByKey(session: Session, keys: string[]): Promise<Found[]> {
  // One parameter however many they are: a Durable Object takes a hundred at most.
  const list = JSON.stringify(keys)
  const listed =
    session.dialect === 'postgres'
      ? sql`select json_array_elements_text(${list}::json)`
      : sql`select value from json_each(${list})`
  return keys.length === 0 ? [] : buyersWhere(session, sql`buyer in (${listed})`, keys.length)
}

/** The keys of the buyers who were written to about such an order, newest first. */
export async function keysByOrderEnd(session: Session, digits: string, limit: number): Promise<string[]> {
  // The table is read from its end.
  const store = unindexedStore(session.dialect)
  const rows = await run(
    session,
    sql<{ buyer: string }>`select buyer from (
        select id, buyer, phone, order_number from messages
        where ${store} = ${session.store} order by id desc limit ${sql.lit(MESSAGES_SEARCHED)}) as newest
      where order_number like ${`%${digits}`} and phone is not null order by id desc limit ${limit}`,
  )
  return rows.map(({ buyer }) => buyer)
}
