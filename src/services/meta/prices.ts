import type { StoreSettings } from '../../settings/settings.ts'

/** The day from which these prices are reported. Meta can change them each quarter. */
export const PRICES_SINCE = '2026-10-01'

/** Reais for each message delivered in Brazil. */
export const PRICES = { marketing: 0.3217, utility: 0.035 }

export type Category = keyof typeof PRICES

/** The estimated reais for each message of a campaign. Null through a sender that does not charge by the message. */
export const campaignPrice = ({ sender }: Pick<StoreSettings, 'sender'>): number | null =>
  sender === 'meta' ? PRICES.marketing : null
