import { line } from '../../domain/loose.ts'
import { accountForms, withNinthDigit } from '../../domain/phones/account.ts'
import { cleanPhone } from '../../domain/phones/clean.ts'

/** Who is on the other end of a chat. A LID stands for an account without telling its phone. */
export interface Peer {
  phone: string | null
  /** The account's own id, in the ninth-digit form that it goes by. */
  chatId: string | null
  lid: string | null
}

export const chatIdOf = (digits: string): string => `${digits}@s.whatsapp.net`

/** The account's id by the area-code rule, for when Whapi cannot tell. */
export const likelyAddress = (phone: string): string => chatIdOf(accountForms(phone)[0])

/** Reads `digits`, `digits@s.whatsapp.net` or `digits@lid`. A group or a broadcast is nobody. */
export function readPeer(id: unknown): Peer {
  const [, digits, domain] = /^\+?(\d{7,20})(?::\d+)?(?:@(s\.whatsapp\.net|c\.us|lid))?$/.exec(line(id) ?? '') ?? []
  if (!digits || domain === 'lid') return { phone: null, chatId: null, lid: digits ? `${digits}@lid` : null }
  const phone = cleanPhone(`+${digits}`, 'BR') ?? cleanPhone(withNinthDigit(digits) ?? '', 'BR')
  return { phone, chatId: phone && chatIdOf(digits), lid: null }
}
