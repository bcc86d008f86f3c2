import {
  type CountryCode,
  isSupportedCountry,
  isValidPhoneNumber,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/max'
import { cleanBrazilian } from './brazil.ts'

/** The country of numbers written without a country code; `none` assumes no country. */
export type Country = CountryCode | 'none'

// Cf holds the invisible direction marks that come along when a number is copied from WhatsApp.
const SEPARATORS = /[\s\p{Pd}\p{Cf}−().[\]/_·'"]/gu
const NUMBER = /^(\+*00(?=[1-9])|\+*)(\d{7,20})$/
const LONGEST_BRAZILIAN = 11

export function readCountry(text: string): Country | null {
  const code = text.trim().toUpperCase()
  if (code === 'NONE') return 'none'
  return isSupportedCountry(code) ? code : null
}

/** The one spelling of a phone number, or null if it is invalid. */
export function cleanPhone(input: string, country: Country): string | null {
  const [, plus, digits] = NUMBER.exec(input.normalize('NFKC').replace(SEPARATORS, '')) ?? []
  if (!digits) return null
  if (plus) return cleanInternational(digits)
  if (country === 'none') return cleanCountryless(digits)
  const national = country === 'BR' ? cleanBrazilian(digits) : cleanNational(digits, country)
  return national ?? cleanMissingPlus(digits)
}

function cleanInternational(digits: string): string | null {
  if (digits.startsWith('55')) return cleanBrazilian(digits.slice(2))
  return digits.length <= 15 ? `+${digits}` : null
}

function cleanNational(digits: string, country: CountryCode): string | null {
  const phone = parsePhoneNumberFromString(digits, country)
  return phone?.isPossible() ? cleanInternational(phone.number.slice(1)) : null
}

/** Without a plus, a country code is believed only in a long and valid number: a typo must not reach a stranger. */
function cleanMissingPlus(digits: string): string | null {
  if (digits.length <= LONGEST_BRAZILIAN) return null
  return digits.startsWith('55') || isValidPhoneNumber(`+${digits}`) ? cleanInternational(digits) : null
}

function cleanCountryless(written: string): string | null {
  const digits = written.replace(/^0+/, '')
  if (digits.length < 7 || digits.length > 15) return null
  return digits.length >= 10 ? `+${digits}` : digits
}
