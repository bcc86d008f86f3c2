// WhatsApp names a Brazilian mobile's account with or without the ninth digit, and a send to the other form is lost.

const MOBILE = /^\+55(\d\d)9(\d{8})$/
const KEEPS_NINTH_DIGIT = /^(1\d|2[12478])$/

/** The digits that a phone's account may go by, the likelier form first. */
export function accountForms(phone: string): [string, ...string[]] {
  const digits = phone.replace('+', '')
  const [, area, line] = MOBILE.exec(phone) ?? []
  if (!area) return [digits]
  const short = `55${area}${line}`
  return KEEPS_NINTH_DIGIT.test(area) ? [digits, short] : [short, digits]
}
