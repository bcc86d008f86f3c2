// Yampi's ways of writing a relation, a date, an amount and a link.
import { type Fields, fields, isFields, line, list } from '../../domain/loose.ts'
import { BRASILIA, fromWall, readZone } from '../../domain/time/zone.ts'

const unwrap = (relation: unknown) => (isFields(relation) && 'data' in relation ? relation.data : relation)

/** `{data: {…}}`, `{data: []}` or the bare object. */
export const one = (relation: unknown): Fields => fields(list(unwrap(relation))[0])

export const many = (relation: unknown): unknown[] => list(unwrap(relation))

export const isSet = (flag: unknown): boolean => flag === true || flag === 1 || flag === '1' || flag === 'true'

const DATE = /^(2\d{3}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/

const dateParts = (value: unknown) => DATE.exec(line(isFields(value) ? value.date : value) ?? '') ?? []

export function day(value: unknown): string | null {
  const [, date] = dateParts(value)
  return date && !Number.isNaN(Date.parse(date)) ? date : null
}

/** A date without a zone is in Brasília time; a bare day counts from `timeOfDay`. */
export function instant(value: unknown, timeOfDay = '00:00'): number | null {
  const [, date, time = timeOfDay, offset] = dateParts(value)
  const named = line(fields(value).timezone) ?? BRASILIA
  const fixed = offset ?? /^[+-]\d\d:\d\d$/.exec(named)?.[0]
  const parsed = Date.parse(`${date}T${time}${fixed ?? 'Z'}`)
  if (!date || Number.isNaN(parsed)) return null
  return fixed ? parsed : fromWall(parsed, named === BRASILIA ? named : (readZone(named) ?? BRASILIA))
}

/** Reais from `173.3`, `"173.30"` or `"R$ 1.234,50"`. */
export function money(value: unknown): number | null {
  const written = line(value) ?? ''
  const text = written.replace(/^R\$\s*/, '')
  const brazilian = /,\d\d?$/.test(text) || /^R\$\s*\d+(\.\d{3})+$/.test(written)
  const plain = brazilian ? text.replaceAll('.', '').replace(',', '.') : text.replace(/,(?=\d{3})/g, '')
  return /^\d{1,12}(\.\d+)?$/.test(plain) ? Number(plain) : null
}

/** A web link that logs nobody in, even if a no-code tool put Yampi's logged-in link in its place. */
export function safeLink(value: unknown): string | null {
  // People type a link without its scheme.
  const link = line(value, 2000)?.replace(/^(?:\/\/)?(?=(?:[a-z\d-]+\.)+[a-z]{2,}(?:[/?]|$))/i, 'https://')
  if (!link || !/^https?:\/\/\S/i.test(link) || /\/auth\/login/i.test(link)) return null
  return link
    .replace(/(?<=[?&])customer_?token=[^&#]*&?/gi, '')
    .replace(/[?&]$/, '')
    .replaceAll(' ', '%20')
}
