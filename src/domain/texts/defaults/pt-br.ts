import { OPT_OUT_LINE } from '../locale.ts'
import type { DefaultTexts } from './index.ts'

// The buyer does not know this number, so every text says who writes, and how to end it.
const signed = (text: string) => `*{{ store_name }}*\n${text}\n\n${OPT_OUT_LINE['pt-BR']}`

const received = 'Olá, {{ first_name }}! Recebemos seu pedido {{ order_number }}.'
const pix = `Valor: {{ total }}
Pague até: {{ pix_expires_at }}

Para pagar, abra o app do seu banco, escolha Pix Copia e Cola e use o código Pix abaixo.

{{ pix_code_inline }}`
const boleto = `Valor: {{ total }}
Vencimento: {{ boleto_due }}
Boleto: {{ boleto_url }}
Linha digitável: {{ boleto_line }}`
const tracking = `Código de rastreio: {{ tracking_code }}
Acompanhe a entrega: {{ tracking_url }}`
const ifPaid = 'Se você já pagou, pode ignorar esta mensagem.'

export const ptBR: DefaultTexts = {
  order_created: {
    pix: signed(`${received} Só falta o pagamento.\n\n${pix}`),
    boleto: signed(`${received} Só falta pagar o boleto.\n\n${boleto}`),
    usual: signed(`${received} Avisamos por aqui assim que o pagamento for confirmado.

Valor: {{ total }}
O Pix vale até: {{ pix_expires_at }}
Pague por aqui: {{ checkout_url }}`),
  },

  pix_code: '{{ pix_code }}',

  boleto_line: '{{ boleto_line }}',

  payment_reminder: {
    pix: signed(
      `Oi, {{ first_name }}! O Pix do seu pedido {{ order_number }} ainda pode ser pago. ${ifPaid}\n\n${pix}`,
    ),
    boleto: signed(
      `Oi, {{ first_name }}! O boleto do seu pedido {{ order_number }} ainda pode ser pago. ${ifPaid}\n\n${boleto}`,
    ),
    usual: signed(`Oi, {{ first_name }}! Seu pedido {{ order_number }} ainda está aguardando o pagamento. ${ifPaid}

O Pix vale até: {{ pix_expires_at }}
Pague por aqui: {{ checkout_url }}`),
  },

  order_paid:
    signed(`Olá, {{ first_name }}! O pagamento do seu pedido {{ order_number }} foi confirmado. Agradecemos a compra! 🎉

Valor: {{ total }}`),

  payment_refused: signed(`Olá, {{ first_name }}! O pagamento do seu pedido {{ order_number }} não foi aprovado.
Motivo: {{ store_reason }}

Você pode tentar de novo na loja, com outro cartão ou outra forma de pagamento. Nunca pedimos dados do cartão por aqui.
Tente de novo: {{ checkout_url }}`),

  order_shipped: {
    new_code: signed(
      `Oi, {{ first_name }}! O código de rastreio do seu pedido {{ order_number }} mudou. Use este no lugar do anterior.\n\n${tracking}`,
    ),
    usual: signed(`Oi, {{ first_name }}! Seu pedido {{ order_number }} está a caminho. 🚚\n\n${tracking}`),
  },

  order_delivered: signed(
    'Oi, {{ first_name }}! Seu pedido {{ order_number }} foi entregue. Esperamos que você goste! Se precisar de algo, é só responder por aqui.',
  ),

  delivery_problem:
    signed(`Oi, {{ first_name }}! Houve um imprevisto na entrega do seu pedido {{ order_number }}. Responda esta mensagem que a gente ajuda a resolver.

${tracking}`),

  order_status: signed('Oi, {{ first_name }}! Seu pedido {{ order_number }} tem uma atualização: {{ status }}'),

  order_cancelled: signed(`Oi, {{ first_name }}! Seu pedido {{ order_number }} foi cancelado.
Motivo: {{ store_reason }}

Se tiver alguma dúvida, é só responder por aqui.`),

  payment_expired:
    signed(`Oi, {{ first_name }}! O prazo para pagar seu pedido {{ order_number }} terminou, e ele foi cancelado. Se ainda quiser os produtos, é só fazer um novo pedido na loja.

Compre de novo: {{ buy_again_url }}`),

  cart_reminder: signed(`Olá, {{ first_name }}! Você não terminou sua compra na nossa loja, mas ainda dá tempo. 🛒

No carrinho: {{ items }}
Continue de onde parou: {{ checkout_url }}`),

  review_request:
    signed(`Oi, {{ first_name }}! O que você achou do seu pedido {{ order_number }}? Sua opinião nos ajuda muito.

Avalie por aqui: {{ review_url }}`),

  order_answer: {
    pix: signed(`Oi, {{ first_name }}! Seu pedido {{ order_number }} está esperando o Pix.\n\n${pix}`),
    boleto: signed(
      `Oi, {{ first_name }}! Seu pedido {{ order_number }} está esperando o pagamento do boleto.\n\n${boleto}`,
    ),
    buy_again:
      signed(`Oi, {{ first_name }}! Seu pedido {{ order_number }} não pode mais ser pago. Se você já pagou, avise por aqui.

Compre de novo: {{ buy_again_url }}`),
    usual: signed(`Oi, {{ first_name }}! Veja como está seu pedido {{ order_number }}.

Situação: {{ status }}
Previsão de entrega: {{ delivery_date }}
${tracking}`),
  },

  opt_out_confirmation: `*{{ store_name }}*
Pronto, você não vai mais receber nossos avisos por aqui. Se mudar de ideia, responda VOLTAR.`,

  opt_in_confirmation: signed('Combinado! Você vai receber nossos avisos por aqui.'),
}
