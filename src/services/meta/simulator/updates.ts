// The bodies that Meta posts to the hook.
import { accountForms } from '../../../domain/phones/account.ts'
import type { MetaAccess } from '../../../settings/settings.ts'
import { SIGNATURE_HEADER, sign } from '../hook.ts'

export interface Change {
  field: string
  value: object
}

/** The digits that Meta knows a phone by, which may lack the ninth. */
export const accountOf = (phone: string): string => accountForms(phone)[0]
export const userIdOf = (phone: string): string => `BR.${[...accountOf(phone)].reverse().join('')}`
export const secondsOf = (at: number): string => String(Math.floor(at / 1000))

export const numberChange = (phoneId: string, field: string, value: object): Change => ({
  field,
  value: { messaging_product: 'whatsapp', metadata: { phone_number_id: phoneId }, ...value },
})

export interface Post {
  text: string
  headers: Record<string, string>
}

/** Escaped and signed as Meta does it. */
export function postOf(changes: Change[], { wabaId, appSecret }: Pick<MetaAccess, 'wabaId' | 'appSecret'>): Post {
  const json = JSON.stringify({ object: 'whatsapp_business_account', entry: [{ id: wabaId, changes }] })
  const text = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return { text, headers: { 'content-type': 'application/json', [SIGNATURE_HEADER]: sign(text, appSecret) } }
}
