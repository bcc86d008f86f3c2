// Invented Yampi events in the real shape, with only the fields that the relay reads.
import { SAMPLE_PIX_CODE } from '../../domain/texts/preview.ts'
import { DAY, MINUTE } from '../../domain/time/duration.ts'
import { BRASILIA, dayOf, toWall } from '../../domain/time/zone.ts'

export interface SampleBuyer {
  phone: string
  name?: string
}

export interface SampleOrder extends SampleBuyer {
  number: string
  /** Oldest first; the last is the order's status. */
  history: [alias: string, at: number][]
  payment?: 'pix' | 'boleto' | 'card'
  cart?: string
  total?: number
  trackingCode?: string
}

const STATUS_NAMES: Record<string, string> = {
  waiting_payment: 'Aguardando pagamento',
  paid: 'Pagamento aprovado',
  handling_products: 'Produtos em separação',
  on_carriage: 'Em transporte',
  delivered: 'Entregue',
  cancelled: 'Cancelado',
}

export const yampiTime = (at: number): string =>
  new Date(toWall(at, BRASILIA)).toISOString().slice(0, 19).replace('T', ' ')

const date = (at: number) => ({ date: `${yampiTime(at)}.000000`, timezone_type: 3, timezone: BRASILIA })
const status = (alias: string) => ({ alias, name: STATUS_NAMES[alias] ?? alias.replaceAll('_', ' ') })

/** Yampi writes a Brazilian phone without its country code. */
export const samplePhone = (phone: string) => ({ full_number: phone.replace(/^\+55/, '') })

const customer = ({ phone, name = 'Maria Exemplo' }: SampleBuyer) => ({
  data: { name, first_name: name.split(' ')[0], phone: samplePhone(phone) },
})

const ITEMS = {
  data: [
    { quantity: 2, sku: { data: { title: 'Caneca Azul' } } },
    { quantity: 1, sku: { data: { title: 'Coador de Pano' } } },
  ],
}

export function sampleOrder(order: SampleOrder) {
  const { number, history, payment = 'pix', trackingCode = null } = order
  const [[, createdAt], [alias, updatedAt]] = [history[0] ?? ['', 0], history.at(-1) ?? ['', 0]]
  const method = { is_pix: payment === 'pix', is_billet: payment === 'boleto', is_credit_card: payment === 'card' }
  const boleto = {
    billet_url: `https://loja.example/boleto/${number}`,
    billet_barcode: '00090.00000 00000.000000 00000.000000 0 00000000017330',
    billet_date: dayOf(createdAt + 3 * DAY, BRASILIA),
  }
  const pix = { pix_qr_code: SAMPLE_PIX_CODE, pix_expiration_date: yampiTime(createdAt + 30 * MINUTE) }
  return {
    id: number,
    number,
    cart_token: order.cart ?? `cart-${number}`,
    value_total: order.total ?? 173.3,
    track_code: trackingCode,
    track_url: trackingCode && `https://rastreio.example/${trackingCode}`,
    created_at: date(createdAt),
    updated_at: date(updatedAt),
    status: { data: status(alias) },
    statuses: { data: history.map(([alias, at]) => ({ ...status(alias), created_at: date(at) })) },
    customer: customer(order),
    items: ITEMS,
    transactions: {
      data: [{ created_at: date(createdAt), payment: { data: method }, ...(method.is_billet && boleto) }],
    },
    pix: { data: method.is_pix ? pix : [] },
  }
}

export const sampleCart = (buyer: SampleBuyer, token: string, at: number) => ({
  token,
  unauth_simulate_url: `https://loja.example/carrinho/${token}`,
  updated_at: date(at),
  customer: customer(buyer),
  items: ITEMS,
})

export const sampleRefusal = (buyer: SampleBuyer, token: string, at: number) => ({
  status: 'refused',
  error_message: 'Transação não autorizada pelo emissor',
  updated_at: date(at),
  customer: customer(buyer),
  cart: { data: sampleCart(buyer, token, at) },
})

export const webhookBody = (event: string, resource: object, at: number): string =>
  JSON.stringify({ event, time: yampiTime(at), merchant: { id: 1, alias: 'loja-exemplo' }, resource })

const WRITTEN_TIME = /"(2\d{3}-\d\d-\d\d)(?: (\d\d:\d\d:\d\d))?(?=[".])/g

/** A saved webhook with all its dates moved, so that it was sent at `now`. One without a `time` stays as it is. */
export function redate(text: string, now: number): string {
  const [, day, time] = /"time"\s*:\s*"(\S+) (\S+)"/.exec(text) ?? []
  const shift = Date.parse(`${yampiTime(now).replace(' ', 'T')}Z`) - Date.parse(`${day}T${time}Z`)
  if (Number.isNaN(shift)) return text
  return text.replace(WRITTEN_TIME, (written, ownDay: string, ownTime?: string) => {
    const moved = new Date(Date.parse(`${ownDay}T${ownTime ?? time}Z`) + shift)
    return Number.isNaN(moved.getTime())
      ? written
      : `"${moved
          .toISOString()
          .slice(0, ownTime ? 19 : 10)
          .replace('T', ' ')}`
  })
}
