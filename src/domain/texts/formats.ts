import { memo } from '../memo.ts'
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

const written = memo<string>()

export const formatMoney = (reais: number, locale: Locale): string =>
  written(`money ${locale} ${reais}`, () => formats(locale).money.format(reais).replace('\u00a0', ' '))

export const formatDay = (day: string, locale: Locale, style: 'day' | 'dayAndMonth' = 'day'): string =>
  written(`${style} ${locale} ${day}`, () => formats(locale)[style].format(Date.parse(day)))

function clockName(locale: Locale, timeZone: string): string {
  if (timeZone === BRASILIA) return locale === 'en' ? 'Brasília time' : 'horário de Brasília'
  return written(`clock ${locale} ${timeZone}`, () => {
    const parts = new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: 'longGeneric' }).formatToParts()
    const name = parts.find(({ type }) => type === 'timeZoneName')?.value ?? timeZone
    return name.replace(/^Horário( Padrão)?/, 'horário')
  })
}

/** `10/03 às 15:00`. Never "today": it may be read tomorrow. */
export function formatMoment(at: number, locale: Locale, zone: string): string {
  const [day = '', time = ''] = new Date(toWall(at, zone)).toISOString().split('T')
  return `${formatDay(day, locale, 'dayAndMonth')} ${locale === 'en' ? 'at' : 'às'} ${time.slice(0, 5)}`
}

/** `10/03 às 15:00 (horário de Brasília)`, as the buyer may live in another zone. */
export const formatDeadline = (at: number, locale: Locale, zone: string): string =>
  `${formatMoment(at, locale, zone)} (${clockName(locale, zone)})`
