import { formatDay, formatMoment, formatMoney } from '../../domain/texts/formats.ts'
import type { Locale } from '../../domain/texts/locale.ts'
import { DAY, HOUR, MINUTE, SECOND } from '../../domain/time/duration.ts'
import { dayOf, toWall } from '../../domain/time/zone.ts'

const UNITS = [
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
] as const

export function formatsOf(locale: Locale, zone: string) {
  const wall = (at: number) => new Date(toWall(at, zone)).toISOString()
  return {
    count: (count: number) => count.toLocaleString(locale),
    money: (cents: number) => formatMoney(cents / 100, locale),
    moment: (at: number) => formatMoment(at, locale, zone),
    date: (at: number) => formatDay(dayOf(at, zone), locale),
    clock: (at: number) => wall(at).slice(11, 16),
    /** As spreadsheets read a time in any language. */
    sortable: (at: number) => wall(at).slice(0, 19).replace('T', ' '),
    /** Of a YYYY-MM-DD. */
    day: (day: string) => formatDay(day, locale),
    shortDay: (day: string) =>
      locale === 'en' ? formatDay(day, locale).replace(/,.*/, '') : formatDay(day, locale).slice(0, 5),
    duration(ms: number) {
      const [unit, size] = UNITS.find(([, size]) => ms >= 2 * size || ms === size) ?? ['second', SECOND]
      return (ms / size).toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long', maximumFractionDigits: 1 })
    },
    phone: (phone: string) => phone.replace(/^\+55(\d\d)(\d{4,5})(\d{4})$/, '+55 $1 $2-$3'),
  }
}
