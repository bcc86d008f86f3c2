import { line } from './loose.ts'
import { accountForms, withNinthDigit } from './phones/account.ts'
import { cleanPhone } from './phones/clean.ts'
import type { Peer } from './sender.ts'

export const chatIdOf = (digits: string): string => `${digits}@s.whatsapp.net`

/** The account's id by the area-code rule, for when the sender cannot tell. */
export const likelyAddress = (phone: string): string => chatIdOf(accountForms(phone)[0])

/** WhatsApp's own LID, or the one that its official API makes for each business. A buyer can have one of each. */
export const LID_KINDS = ['lid', 'scoped_lid'] as const
export type LidKind = (typeof LID_KINDS)[number]

/** A scoped one reads `BR.123`. */
export const kindOfLid = (lid: string): LidKind => (lid.includes('.') ? 'scoped_lid' : 'lid')

/** Reads `digits`, `digits@s.whatsapp.net` or `digits@lid`. A group or a broadcast is nobody. */
export function readPeer(id: unknown): Peer {
  const [, digits, domain] = /^\+?(\d{7,20})(?::\d+)?(?:@(s\.whatsapp\.net|c\.us|lid))?$/.exec(line(id) ?? '') ?? []
  if (!digits || domain === 'lid') return { phone: null, chatId: null, lid: digits ? `${digits}@lid` : null }
  const phone = cleanPhone(`+${digits}`, 'BR') ?? cleanPhone(withNinthDigit(digits) ?? '', 'BR')
  return { phone, chatId: phone && chatIdOf(digits), lid: null }
}
