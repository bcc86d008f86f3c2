// What people and programs put around a phone number.

/** Digits with whatever may stand between them: one number, or two, or a number and the end of a name. */
export const DIGIT_RUN = /(?:\(?\++ ?\(?|\()?\d(?:[\d\s\p{Pd}−()[\]./+_·'"]*\d)?/gu

/** A link to a chat, or an account's id. The digits are in the first group or the second. */
export const WHATSAPP_ADDRESS =
  /(?:\b[a-z]{4,8}:\/\/)?(?:(?:www\.)?wa\.me\/|(?:\w{3}\.)?whatsapp\.com\/send\/?\?(?:\S*?&)?phone=|send\/?\?phone=)(?:\+|%2B)?(\d[\d().-]*\d)(?:\/?[?&]\S*|\/)?|(?<!\d)\+?(\d{7,15})(?::\d+)?@(?:s\.whatsapp\.net|c\.us)\b/gi

export const PHONE_LABEL = /tel(?:efone)?|cel(?:ular)?|fone|phone|mobile|whats(?:app)?|wpp|zap|fixo|contato|ddd/i

const OTHER_LABEL =
  /\b(?:cpf|cnpj|rg|cep|pedido|order|nf|nfe|nota|protocolo|rastreio|id|c[oó]d(?:igo)?|conta|r\$)(?:\W{0,3}n[º°o])?[^\p{L}\d]*$/iu
const IS_LABEL = new RegExp(`^(?:${PHONE_LABEL.source})?$`, 'i')
// The xx stands for whichever carrier the caller prefers.
const ANY_CARRIER = /(?<![\p{L}\d])(?:0 ?(?:xx|\*\*|××)|xx)[ -]?(?=\)? ?\(?\d\d)/giu
const EXTENSION = /(?<=\d{4})[\s,;(/-]*(?:ramal|r|ext|x)[.:= ]*\d{1,5}\)?$/i
const LABELLED_AREA_CODE = /\bddd\W*(0?\d\d)\b[^\d+]+(?=\d)/i
const AREA_CODE_LAST = /^(\D*)((?:9\D?)?\d{4}[ .-]?\d{4})[\s,-]*(?:\((?:ddd\W*)?|ddd\W*)(0?\d\d)\b\)?/i
// WhatsApp's bold, italics and strike.
const EMPHASIS = /^([*_~])(.*)\1$/
const PLUS_AFTER_55 = /^\(?\+?55\)? ?\+/
const WHOLE_DECIMAL = /^(\+?\d{10,})[.,]00?$/
// Shapes that say they are something else, even when their digits would pass for a phone.
const CPF_OR_CNPJ = /^\d{2,3}\.\d{3}\.\d{3}(?:\/\d{4})?-\d\d$/
const DATE = /^(?:\d\d?([/.-])\d\d?\1(?:19|20)\d\d|(?:19|20)\d\d([/-])\d\d\2\d\d)(?: |$)/
const LOCAL_AND_MORE = /^\d{4,5}-\d{4}\D+\d{1,4}$/
const SHORTEST_NUMBER = 7

export const countDigits = (text: string): number => text.replace(/\D/g, '').length

export const withoutCarrierMark = (text: string): string => text.replace(ANY_CARRIER, '0')

/** Whether the text ends in a label such as "CPF:", so that the digits after it are no phone. */
export const labelsSomethingElse = (before: string): boolean => OTHER_LABEL.test(before)

/** Whether a word or a mark runs into the number, as in `99000-010l`, an e-mail address or a masked digit. */
export function touchesWord(before: string, after: string): boolean {
  const words = [/[\p{L}@]*$/u.exec(before)?.[0], /^[\p{L}@]*/u.exec(after)?.[0]]
  return !words.every((word = '') => IS_LABEL.test(word)) || /^(?:[ -][OlI]$|-?[_#]|\*\*)/.test(after)
}

/** The one number in a text, still with its separators. Null if there are two, or if the text says it is no phone. */
export function numberIn(input: string): string | null {
  const text = withoutCarrierMark(input.trim())
    .replace(EMPHASIS, '$2')
    .replace(PLUS_AFTER_55, '+55 ')
    .replace(WHOLE_DECIMAL, '$1')
    .replace(EXTENSION, '')
    .replace(AREA_CODE_LAST, '$1($3) $2')
    .replace(LABELLED_AREA_CODE, '($1) ')
  const [found, second] = [...text.matchAll(DIGIT_RUN)].filter(([run]) => countDigits(run) >= SHORTEST_NUMBER)
  if (!found || second || text.includes('://')) return null
  const [run] = found
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + run.length)]
  // Other digits belong to a label or a remark ("Tel 2:", "após 18h") only if words set them apart.
  if (/\d[^\p{L}:]*$/u.test(before) || /^\P{L}*\d/u.test(after)) return null
  if (labelsSomethingElse(before) || touchesWord(/^\d/.test(run) ? before : '', after)) return null
  return CPF_OR_CNPJ.test(run) || DATE.test(run) || LOCAL_AND_MORE.test(run) ? null : run
}
