// Made-up values. Meta's reviewers see these, and never a buyer's.
import type { Outgoing } from '../../../domain/sender.ts'
import type { Locale } from '../../../domain/texts/locale.ts'
import type { Variable, Variables } from '../../../domain/texts/template.ts'

const PIX_CODE =
  '00020101021226620014br.gov.bcb.pix2540pix.example.com/qr/v2/exemplo000000000015204000053039865802BR5912LOJA EXEMPLO6014CIDADE EXEMPLO62070503***6304B94E'
const BOLETO_LINE = '00090.00000 00000.000000 00000.000000 0 00000000017330'

const ptBR = {
  first_name: 'Maria',
  name: 'Maria Exemplo',
  store_name: 'Loja Exemplo',
  order_number: '4021',
  total: 'R$ 173,30',
  total_value: 173.3,
  items: '2x Caneca Azul, Coador de Pano',
  status: 'Em separação',
  tracking_code: 'XX000000001BR',
  tracking_url: 'https://rastreio.example.com/XX000000001BR',
  tracking_changed: false,
  delivery_date: '24/12/2026',
  checkout_url: 'https://loja.example.com/carrinho/abc123',
  buy_again_url: 'https://loja.example.com/comprar/abc123',
  payment_method: 'pix',
  pix_code: PIX_CODE,
  pix_code_inline: PIX_CODE,
  pix_expires_at: '21/12 às 15:00 (horário de Brasília)',
  boleto_url: 'https://loja.example.com/boleto/abc123',
  boleto_line: BOLETO_LINE,
  boleto_due: '24/12/2026',
  paid_orders: 1,
  reason: 'Cartão sem limite',
  store_reason: 'Produto esgotado',
  review_url: 'https://loja.example.com/avaliar',
} satisfies Record<Variable, unknown>

export const SAMPLES: Record<Locale, Variables> = {
  'pt-BR': ptBR,
  en: {
    ...ptBR,
    total: 'R$173.30',
    items: '2x Blue Mug, Cloth Filter',
    status: 'Being packed',
    delivery_date: 'Dec 24, 2026',
    pix_expires_at: 'Dec 21 at 15:00 (Brasília time)',
    boleto_due: 'Dec 24, 2026',
    reason: 'Insufficient funds',
    store_reason: 'Out of stock',
  },
}

export function exampleOf(variable: string, locale: Locale): string {
  const samples = SAMPLES[locale]
  return Object.hasOwn(samples, variable) ? String(samples[variable as Variable]) : '10'
}

export const sampleCode = (method: 'pix' | 'boleto'): NonNullable<Outgoing['code']> => ({
  method,
  value: method === 'pix' ? PIX_CODE : BOLETO_LINE,
})
