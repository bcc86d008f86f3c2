export const LOCALES = ['pt-BR', 'en'] as const
export type Locale = (typeof LOCALES)[number]

export const OPT_OUT_LINE: Record<Locale, string> = {
  'pt-BR': 'Para não receber mais avisos, responda PARAR.',
  en: 'To get no more messages, reply STOP.',
}
