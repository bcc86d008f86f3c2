import type { Locale } from '../../../domain/texts/locale.ts'

/** The same words in both locales. A key that one of them lacks does not compile. */
export const bilingual = <Words>(en: Words, ptBR: NoInfer<Words>): Record<Locale, Words> => ({ en, 'pt-BR': ptBR })

const counter = (locale: Locale) => (count: number, one: string, many: string) =>
  `${count.toLocaleString(locale)} ${count === 1 ? one : many}`

export const countEn = counter('en')
export const countPt = counter('pt-BR')
