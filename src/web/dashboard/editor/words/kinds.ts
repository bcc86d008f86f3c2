import type { Kind, WrittenKind } from '../../../../domain/messages/kinds.ts'
import { type Locale, OPT_OUT_LINE } from '../../../../domain/texts/locale.ts'
import { bilingual } from '../../words/bilingual.ts'

export type EditableKind = Exclude<Kind, WrittenKind>
export type Group = 'payment' | 'delivery' | 'sales' | 'conversation'

export const groupNames = bilingual<Record<Group, string>>(
  { payment: 'Order and payment', delivery: 'Delivery', sales: 'Selling more', conversation: 'Answers' },
  { payment: 'Pedido e pagamento', delivery: 'Entrega', sales: 'Para vender mais', conversation: 'Respostas' },
)

export const occasions = bilingual<Record<EditableKind, string>>(
  {
    order_created: 'When an order awaits its Pix, boleto or card',
    pix_code: 'The code alone, to be copied. If off, it goes inside the text',
    boleto_line: 'The line alone, to be copied',
    payment_reminder: 'While a Pix or a boleto is still unpaid',
    order_paid: 'When the payment is approved',
    payment_refused: 'When a card is refused',
    payment_expired: 'When a Pix or a boleto runs out unpaid',
    order_cancelled: 'When an order is cancelled',
    order_status: 'When an order reaches any other status',
    order_shipped: 'When an order leaves, with its tracking',
    delivery_problem: 'When the carrier reports a problem',
    order_delivered: 'When an order arrives',
    cart_reminder: 'When someone leaves a cart without buying',
    review_request: 'Some days after the delivery',
    upsell: 'An offer of yours, some time after the delivery',
    win_back: 'After a cancellation or an expired payment',
    order_answer: 'When a buyer asks about their order, Pix or boleto',
    opt_out_confirmation: 'When a buyer replies STOP',
    opt_in_confirmation: 'When a buyer asks to get messages',
  },
  {
    order_created: 'Quando o pedido espera o Pix, o boleto ou o cartão',
    pix_code: 'Só o código, fácil de copiar. Desligado, ele vai dentro do texto',
    boleto_line: 'Só a linha digitável, fácil de copiar',
    payment_reminder: 'Enquanto o Pix ou o boleto não foi pago',
    order_paid: 'Quando o pagamento é aprovado',
    payment_refused: 'Quando o cartão é recusado',
    payment_expired: 'Quando o Pix ou o boleto vence sem ser pago',
    order_cancelled: 'Quando o pedido é cancelado',
    order_status: 'Quando o pedido passa a qualquer outra situação',
    order_shipped: 'Quando o pedido sai, com o rastreio',
    delivery_problem: 'Quando a transportadora avisa de um problema',
    order_delivered: 'Quando o pedido chega',
    cart_reminder: 'Quando alguém deixa o carrinho sem comprar',
    review_request: 'Alguns dias depois da entrega',
    upsell: 'Uma oferta sua, um tempo depois da entrega',
    win_back: 'Depois de um cancelamento ou de um pagamento vencido',
    order_answer: 'Quando o cliente pergunta pelo pedido, pelo Pix ou pelo boleto',
    opt_out_confirmation: 'Quando o cliente responde PARAR',
    opt_in_confirmation: 'Quando o cliente pede para receber avisos',
  },
)

const starters = bilingual<Partial<Record<Kind, string>>>(
  {
    review_request: 'What did you think of your order {{ order_number }}? Tell us here.',
    upsell: 'We hope you are enjoying your purchase. Come and see what is new in the store!',
    win_back: 'Your order did not go through, but you can still have it.\n\nBuy again: {{ buy_again_url }}',
  },
  {
    review_request: 'O que você achou do seu pedido {{ order_number }}? Conte para a gente por aqui.',
    upsell: 'Esperamos que esteja gostando da sua compra. Venha ver as novidades da loja!',
    win_back: 'Seu pedido não foi concluído, mas ainda dá tempo.\n\nCompre de novo: {{ buy_again_url }}',
  },
)

/** What the editor opens with for a kind that has no default. Nobody gets it until it is saved. */
export const starterText = (kind: Kind, locale: Locale): string =>
  `*{{ store_name }}*\n${locale === 'en' ? 'Hi' : 'Oi'}, {{ first_name }}! ${starters[locale][kind] ?? ''}\n\n${OPT_OUT_LINE[locale]}`
