// What a list says about who accepts marketing.
import { wordsOf } from './tables/headings.ts'

/** A refusal that needs no heading to be understood. */
export const REFUSING_WORDS =
  /\b(?:descadastrad|desinscrit|unsubscribed|not[ _]subscribed|opt(?:ed)?[ _-]?out|do not (?:contact|call|text)|pediu (?:para|pra) (?:sair|parar)|n[aã]o (?:aceit|autoriz|consent|inscrit|quer receber|deseja receber|enviar|mandar|contatar|perturb))/i

const NO =
  /^(?:n|nao|no|not|never|nunca|f|false|falso|off|negad[oa]|nega\w+|recus\w+|rejeit\w+|revog\w+|cancel\w+|inativ[oa]|bloquead[oa]|removid[oa]|denied|declined|refused|revoked|unsub\w*|nonsubscribed|non|cleaned|redacted|stop|parar|sair|saiu)$/
const PLAIN_NO = /^(?:n|nao|no|f|false|falso|off|inativ[oa])$/
const YES =
  /^(?:s|sim|si|y|yes|t|v|x|ok|true|verdadeiro|on|ativ[oa]|aceit\w+|autoriz\w+|inscrit[oa]|subscribed|opt(?:ed)?in|accepted)$/
const UNKNOWN = /^(?:nao (?:informad|definid|respond|sei|consta)|n [ad]$|null|none|nan$)/

const REFUSAL_HEADING =
  /\b(?:descadastr|desinscr|unsub|opt(?:ed)? ?out|black ?list|lista negra|bloque(?:ad|io)|blocked|dnc|do not|pediu (?:para|pra)|cancel\w+ (?:a )?inscri|nao (?:enviar|mandar|contat|perturb|ligar|receb(?:e|er)\b)|(?:nao|recusa|recusou|sem) (?:(?:aceit|autoriz|quer|desej|permit)\w*$|.*(?:marketing|promo|oferta|mensag|receber|newsletter)))/
const TOPIC_HEADING =
  /\b(?:marketing|mkt|newsletter|opt(?:ed)? ?in|consent\w*|lgpd|subscri(?:bed|ber|ption)|inscrit[oa]|promocoes|ofertas|novidades)\b/
const PERMISSION =
  /\b(?:aceit[aoe]u?|accepts?|autoriz\w+|permit\w+|permiss\w+|allows?|pode|quer|deseja|recebe|receber|enviar)\b/
const CHANNEL =
  /\b(?:whats\w*|wpp|zap|sms|e ?mails?|mensage\w+|messages?|contat\w+|contact|comunica\w+|campanhas?|notifica\w+|promo\w*|propaganda|publicidade|receber|envio)\b/
const STATUS_HEADING = /^(?:status|situacao|tags?|etiquetas?|labels?|obs|observac\w+|notes?|)$/

/** What a column's "yes" means. In a column of `remarks`, only a refusal in so many words counts. */
export type ConsentColumn = { index: number; asks: 'accepts' | 'refuses' | 'remarks'; aboutEmail: boolean }

/** The column, if its heading is about consent or its values may be. */
export function consentColumn(index: number, heading: string): ConsentColumn | null {
  const words = wordsOf(heading).join(' ')
  const aboutEmail = /mail|newsletter/.test(words) && !/whats|sms/.test(words)
  if (REFUSAL_HEADING.test(words)) return { index, asks: 'refuses', aboutEmail }
  const asksPermission = PERMISSION.test(words) && (CHANNEL.test(words) || !words.includes(' '))
  if (asksPermission || TOPIC_HEADING.test(words)) return { index, asks: 'accepts', aboutEmail }
  return STATUS_HEADING.test(words) ? { index, asks: 'remarks', aboutEmail } : null
}

/** Any refusal counts, but one about e-mail only when no other column has an answer. */
export function refusesMarketing(cells: string[], columns: ConsentColumn[]): boolean {
  const answers = (aboutEmail: boolean) =>
    columns.flatMap((column) =>
      column.aboutEmail === aboutEmail ? (answerIn(cells[column.index] ?? '', column) ?? []) : [],
    )
  const direct = answers(false)
  return (direct.length > 0 ? direct : answers(true)).includes('refuses')
}

function answerIn(cell: string, { asks }: ConsentColumn): 'accepts' | 'refuses' | null {
  if (REFUSING_WORDS.test(cell)) return 'refuses'
  if (asks === 'remarks' || /^\p{Pd}*$/u.test(cell)) return null
  const words = wordsOf(cell.replace(/^0(?:[.,]0+)?$|[❌✗✘✖🚫]/u, 'no').replace(/^1(?:[.,]0+)?$|[✅✓✔]/u, 'yes'))
  const [first = ''] = words
  if (UNKNOWN.test(words.join(' '))) return null
  // Under "Descadastrado", a date or a reason is a yes, and a no is not yet a consent.
  if (asks === 'refuses') return PLAIN_NO.test(first) && words.length === 1 ? null : 'refuses'
  if (NO.test(first) || words.join(' ').startsWith('sem ')) return 'refuses'
  return YES.test(first) ? 'accepts' : null
}
