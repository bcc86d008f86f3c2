import {
  type CountryCode,
  getCountryCallingCode,
  isPossiblePhoneNumber,
  isSupportedCountry,
  isValidPhoneNumber,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max'
import {
  cleanAfter55,
  cleanBrazilian,
  hasBrazilianLayout,
  hasSlipInGroups,
  isBrazilianMobile,
  isMistypedMobile,
} from './brazil.ts'
import { numberIn, WHATSAPP_ADDRESS } from './written.ts'

/** The country of numbers written without a country code; `none` assumes no country. */
export type Country = CountryCode | 'none'

const NUMBER = /^(\+*00(?=[1-9])|\+*)(\d{7,20})$/
// The direction marks that come along when a number is copied from WhatsApp, among others.
const INVISIBLE = /\p{Cf}/gu
const LONGEST_BRAZILIAN = 11
const LONGEST_INPUT = 300

export const isOfAnotherCountry = (phone: string, country: Country): boolean =>
  country !== 'none' && !phone.startsWith(`+${getCountryCallingCode(country)}`)

export function readCountry(text: string): Country | null {
  const code = text.trim().toUpperCase()
  if (code === 'NONE') return 'none'
  return isSupportedCountry(code) ? code : null
}

/** The one spelling of a phone number, or null if it is invalid. */
export function cleanPhone(input: string, country: Country): string | null {
  if (NUMBER.test(input)) return cleanDigits(input, country)
  if (input.length > LONGEST_INPUT) return null
  const text = input.normalize('NFKC').replace(INVISIBLE, '')
  const written = numberIn(expandAddresses(text, country))
  const phone = written && cleanDigits(written.replace(/[^\d+]/g, ''), country)
  return phone && !isSlip(written, phone, country) ? phone : null
}

/** Puts the phone in the place of each WhatsApp link or id. A link is often written without its 55. */
export function expandAddresses(text: string, country: Country): string {
  return text.replace(WHATSAPP_ADDRESS, (_, link = '', id?: string) => {
    if (id) return ` +${id} `
    const digits = link.replace(/\D/g, '')
    if (country !== 'BR') return ` +${digits} `
    const isShortForeign = digits.length <= LONGEST_BRAZILIAN && !cleanBrazilian(digits) && isValidAbroad(digits)
    return isShortForeign ? ` +${digits} ` : ` ${digits} `
  })
}

const isValidAbroad = (digits: string) => isValidPhoneNumber(`+${digits}`)

/** A slip must never become a stranger's number: what is laid out like a Brazilian number is Brazilian or invalid. */
function isSlip(written: string, phone: string, country: Country): boolean {
  if (phone.startsWith('+55')) return country !== 'none' && hasSlipInGroups(written)
  if (country !== 'BR' || !hasBrazilianLayout(written)) return false
  const digits = phone.slice(1)
  return !/^\(?(?:\+|00)/.test(written) || isBrazilianMobile(digits) || !isValidAbroad(digits)
}

function cleanDigits(number: string, country: Country): string | null {
  const [, plus, digits] = NUMBER.exec(number) ?? []
  if (!digits) return null
  if (plus) return cleanInternational(digits, country)
  if (country === 'none') return cleanCountryless(digits)
  if (country !== 'BR') return cleanNational(digits, country) ?? cleanMissingPlus(digits)
  return (
    cleanBrazilian(digits) ?? (isMistypedMobile(digits) && !digits.startsWith('55') ? null : cleanMissingPlus(digits))
  )
}

function cleanInternational(digits: string, country: Country): string | null {
  if (digits.startsWith('55')) return cleanAfter55(digits.slice(2))
  const brazilian = withNeedlessPlus(digits)
  if (brazilian) return country === 'BR' ? brazilian : null
  return digits.length <= 15 ? `+${digits}` : null
}

/** The Brazilian number after a plus that is followed by a zero, or by an area code that gives no number abroad. */
function withNeedlessPlus(digits: string): string | null {
  if (digits.startsWith('055')) return cleanBrazilian(digits) ?? cleanAfter55(digits.slice(3))
  // No North American area code has a 9 in the middle.
  const isNowhereElse = isBrazilianMobile(digits) && (digits.startsWith('1') || !isPossiblePhoneNumber(`+${digits}`))
  return isNowhereElse || digits.startsWith('0') ? cleanBrazilian(digits) : null
}

function cleanNational(digits: string, country: CountryCode): string | null {
  const phone = parsePhoneNumberFromString(digits, country)
  return phone?.isPossible() ? cleanInternational(phone.number.slice(1), country) : null
}

/** Without a plus, a country code is believed only in a long and valid number: a typo must not reach a stranger. */
function cleanMissingPlus(digits: string): string | null {
  if (digits.length <= LONGEST_BRAZILIAN) return null
  return digits.startsWith('55') || isValidAbroad(digits) ? cleanInternational(digits, 'none') : null
}

function cleanCountryless(written: string): string | null {
  const digits = written.replace(/^0+/, '')
  if (digits.length < 7 || digits.length > 15) return null
  return digits.length >= 10 ? `+${digits}` : digits
}
