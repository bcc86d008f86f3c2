// Patterns rather than libphonenumber, which refuses old eight-digit mobiles and takes many times as long.
const AREA_CODE = '[14689][1-9]|2[12478]|3[1-578]|5[13-5]|7[13-579]'
const CARRIER_CODE = '1[245]|2[1-35]|31|4[13]|[56]5|99'

// A carrier code counts only after the trunk zero: otherwise one digit too many would read as another valid number.
const NATIONAL = new RegExp(`^(?:0(?:${CARRIER_CODE})?)?(${AREA_CODE})(9\\d{8}|[2-9]\\d{7})$`)
const OLD_MOBILE = /^[6-9]\d{7}$/

/** The E.164 form of the digits dialled inside Brazil, or null if they are no Brazilian number. */
export function cleanBrazilian(national: string): string | null {
  const [, areaCode, subscriber] = NATIONAL.exec(national) ?? []
  if (!subscriber) return null
  return `+55${areaCode}${OLD_MOBILE.test(subscriber) ? '9' : ''}${subscriber}`
}
