// WhatsApp names a Brazilian mobile's account with or without the ninth digit, and a send to the other form is lost.

const MOBILE = /^\+55(\d\d)9(\d{8})$/
const KEEPS_NINTH_DIGIT = /^(1\d|2[12478])$/
const LIKE_A_LANDLINE = /^[2-5]/

/** The digits that a phone's account may go by, the likelier form first. */
export function accountForms(phone: string): [string, ...string[]] {
  const digits = phone.replace('+', '')
  const [, area, line = ''] = MOBILE.exec(phone) ?? []
  if (!area) return [digits]
  const short = `55${area}${line}`
  if (!KEEPS_NINTH_DIGIT.test(area)) return [short, digits]
  // There, such a short form is some other person's landline.
  return LIKE_A_LANDLINE.test(line) ? [digits] : [digits, short]
}

/** The phone that a store may know an account by. Mexican and Argentine accounts have a digit more than is dialled. */
export const dialledForm = (account: string): string | null =>
  withNinthDigit(account) ?? (/^\+(521|549)\d{10}$/.test(account) ? account.slice(0, 3) + account.slice(4) : null)

/** The mobile whose account these digits name, if they lack its ninth digit. */
export function withNinthDigit(digits: string): string | null {
  const [, area, line] = /^\+?55(\d\d)(\d{8})$/.exec(digits) ?? []
  return area ? `+55${area}9${line}` : null
}
