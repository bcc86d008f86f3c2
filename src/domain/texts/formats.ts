import { BRASILIA, toWall } from '../time/zone.ts'
import type { Locale } from './locale.ts'

const formatsOf = (locale: Locale) => ({
  money: new Intl.NumberFormat(locale, { style: 'currency', currency: 'BRL' }),
  day: new Intl.DateTimeFormat(locale, { dateStyle: locale === 'en' ? 'medium' : 'short', timeZone: 'UTC' }),
  dayAndMonth: new Intl.DateTimeFormat(locale, {
    day: locale === 'en' ? 'numeric' : '2-digit',
    month: locale === 'en' ? 'short' : '2-digit',
    timeZone: 'UTC',
  }),
})

// Built on first use: loading a locale takes milliseconds.
const built: Partial<Record<Locale, ReturnType<typeof formatsOf>>> = {}
function formats(locale: Locale) {
  built[locale] ??= formatsOf(locale)
  return built[locale]
}

export const formatMoney = (reais: number, locale: Locale): string =>
  formats(locale).money.format(reais).replace('\u00a0', ' ')

export const formatDay = (day: string, locale: Locale): string => formats(locale).day.format(Date.parse(day))

const clocks = new Map<string, string>()

function clockName(locale: Locale, timeZone: string): string {
  if (timeZone === BRASILIA) return locale === 'en' ? 'Brasília time' : 'horário de Brasília'
  const key = `${locale} ${timeZone}`
  if (!clocks.has(key)) {
    const parts = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'longGeneric' }).formatToParts()
    const name = parts.find(({ type }) => type === 'timeZoneName')?.value ?? timeZone
    clocks.set(key, name.replace(/^Horário( Padrão)?/, 'horário'))
  }
  return clocks.get(key) ?? timeZone
}

/** `10/03 às 15:00`. Never "today": it may be read tomorrow. */
export function formatMoment(at: number, locale: Locale, zone: string): string {
  const wall = new Date(toWall(at, zone))
  return `${formats(locale).dayAndMonth.format(wall)} ${locale === 'en' ? 'at' : 'às'} ${wall.toISOString().slice(11, 16)}`
}

/** `10/03 às 15:00 (horário de Brasília)`, as the buyer may live in another zone. */
export const formatDeadline = (at: number, locale: Locale, zone: string): string =>
  `${formatMoment(at, locale, zone)} (${clockName(locale, zone)})`
