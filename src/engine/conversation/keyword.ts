import { renderSVG } from 'uqr'
import { setupOf } from '../setup/senders.ts'
import type { Store } from '../store/store.ts'

/** Opens a chat in WhatsApp, with a text ready to send if one is given. */
export const chatLink = (phone: string, text?: string): string =>
  `https://wa.me/${phone.slice(1)}${text ? `?text=${encodeURIComponent(text)}` : ''}`

async function ownPhone(store: Store): Promise<string | null> {
  const pairing = await setupOf(store).pairing?.state()
  return pairing?.state === 'paired' ? pairing.phone : null
}

/** What a store prints for people to opt in. Without a phone, the sender is asked for the store's. */
export async function optInLink(store: Store, given?: string) {
  const keyword = store.settings.optInKeyword
  if (!keyword) return { lacks: 'keyword' } as const
  const phone = given ?? (await ownPhone(store))
  if (!phone) return { lacks: 'phone' } as const
  const url = chatLink(phone, keyword)
  return { keyword, phone, url, qr_svg: renderSVG(url, { ecc: 'M', border: 4 }) }
}
