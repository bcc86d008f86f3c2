// Patterns rather than libphonenumber, which refuses old eight-digit mobiles and takes many times as long.
const AREA_CODE = '[14689][1-9]|2[12478]|3[1-578]|5[13-5]|7[13-579]'
const CARRIER_CODE = '1[245]|2[1-35]|31|4[13]|[56]5|99'

// A carrier code counts only after the trunk zero: otherwise one digit too many would read as another valid number.
const NATIONAL = new RegExp(`^(?:0(?:${CARRIER_CODE})?)?(${AREA_CODE})(9\\d{8}|[2-9]\\d{7})$`)
const OLD_MOBILE = /^[6-9]\d{7}$/
const MOBILE = new RegExp(`^(?:${AREA_CODE})9\\d{8}$`)
// Eight digits after an area code 9x are left out: they may be a mobile of area 55 with a digit too many.
const SECOND_55 = /^55(?=0?\d\d9\d{8}$|[1-8]\d{9}$)/

/** A mobile with a digit too many, its area code twice, or a carrier code without the zero. */
const MISTYPED_MOBILE = new RegExp(
  `^(?:(?:${AREA_CODE})9\\d|(${AREA_CODE})\\1[9]|(?:${CARRIER_CODE})(?:${AREA_CODE})9)\\d{8}$`,
)
const BRAZILIAN_LAYOUT =
  /^\D*\(0?\d\d\)|^\D*\d\d\D+(?:(?:9\D)?\d{4,6}[.-]\d{3}|(?:9\D)?\d{4,5} \d{4,5}$)|(?:^|\D)9\D?\d{4}-\d{4}$/
const GROUPED_MOBILE = /(?:^|\D)0?(?:55)?\d\d\D+(9\D?\d{2,5})\D+(\d{3,5})$/

/** The E.164 form of the digits dialled inside Brazil, or null if they are no Brazilian number. */
export function cleanBrazilian(national: string): string | null {
  const [, areaCode, subscriber] = NATIONAL.exec(national) ?? []
  if (!subscriber) return null
  return `+55${areaCode}${OLD_MOBILE.test(subscriber) ? '9' : ''}${subscriber}`
}

/** The same for what follows the country code, which forms often add to a number that has it. */
export const cleanAfter55 = (digits: string): string | null => cleanBrazilian(digits.replace(SECOND_55, ''))

export const isBrazilianMobile = (national: string): boolean => MOBILE.test(national)

export const isMistypedMobile = (national: string): boolean => MISTYPED_MOBILE.test(national)

/** Whether the digits are grouped as in `(11) 99000-0101`, however many there are. */
export const hasBrazilianLayout = (written: string): boolean => BRAZILIAN_LAYOUT.test(written)

/** True of `11 99000-010` and `55 99988-88777`, whose groups show a slip though their digits make a valid number. */
export function hasSlipInGroups(written: string): boolean {
  const [, head = '', tail = ''] = GROUPED_MOBILE.exec(written) ?? []
  const length = head.replace(/\D/, '').length + tail.length
  const hasLoneNinth = /^9\D/.test(head)
  return length > 9 || (length === 8 && (tail.length === 3 || hasLoneNinth))
}
