// People write names in Portuguese, or as another tool had them. Spelling alone would suggest the wrong one.
import { closest, distance } from 'fastest-levenshtein'
import { VARIABLES, type Variable } from '../domain/texts/template.ts'

/** The first that fits wins. */
const MEANINGS: [RegExp, Variable][] = [
  [/\b(loja|empresa|marca|store|shop)\b/, 'store_name'],
  [/\b(nome completo|full ?name)\b/, 'name'],
  [/\b(link|url)\b.*\b(rastre\w+|track\w*)|\b(rastre\w+|track\w*) (link|url)\b/, 'tracking_url'],
  [/\b(rastre\w+|track\w*)\b/, 'tracking_code'],
  [/\b(validade|prazo|expira\w*)\b.*\bpix\b/, 'pix_expires_at'],
  [/\b(pix|copia e cola|qr ?code)\b/, 'pix_code'],
  [/\b(linha digitavel|codigo de barras|barcode)\b/, 'boleto_line'],
  [/\bvencimento\b/, 'boleto_due'],
  [/\bboleto\b/, 'boleto_url'],
  [/\b(previsao|entrega)\b/, 'delivery_date'],
  [/\b(avaliacao|review)\b/, 'review_url'],
  [/\b(link|url|carrinho|checkout)\b/, 'checkout_url'],
  [/\b(valor|preco|total|price|amount)\b/, 'total'],
  [/\b(produtos?|itens|item|products?)\b/, 'items'],
  [/\b(situacao|status)\b/, 'status'],
  [/\bmotivo\b/, 'store_reason'],
  [/\b(pagamento|payment)\b/, 'payment_method'],
  [/\b(pedido|numero|order)\b/, 'order_number'],
  [/\b(nome|cliente|comprador|customer|f?name|firstname)\b/, 'first_name'],
]

const plainWords = (written: string) =>
  written
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim()

/** The variable that some words stand for, if any. */
export function meantVariable(written: string): Variable | undefined {
  const words = plainWords(written)
  const exact = VARIABLES.find((name) => name === words.replaceAll(' ', '_'))
  return exact ?? MEANINGS.find(([pattern]) => pattern.test(words))?.[1]
}

/** For a variable that does not exist: a slip of the fingers, else a word that means one, else the nearest. */
export function suggestVariable(written: string): string {
  const nearest = closest(written.slice(0, 60), VARIABLES)
  return distance(written.slice(0, 60), nearest) <= nearest.length / 5 ? nearest : (meantVariable(written) ?? nearest)
}

const KEYS_IN_PORTUGUESE: Record<string, string> = {
  nome: 'name',
  idioma: 'locale',
  fuso: 'timezone',
  'fuso horario': 'timezone',
  pais: 'country',
  mensagens: 'messages',
  lojas: 'stores',
  texto: 'text',
  mensagem: 'text',
  message: 'text',
  atraso: 'delay',
  espera: 'delay',
  validade: 'expires',
  quando: 'when',
  imagem: 'image',
  'pedido criado': 'order_created',
  'pedido pago': 'order_paid',
  'pedido enviado': 'order_shipped',
  'pedido entregue': 'order_delivered',
  'pedido cancelado': 'order_cancelled',
  'carrinho abandonado': 'cart_reminder',
  'abandoned cart': 'cart_reminder',
}

export function suggestKey(written: string, known: string[]): string {
  const short = written.slice(0, 60)
  return known.find((key) => key === KEYS_IN_PORTUGUESE[plainWords(short)]) ?? closest(short, known)
}
