import type { Kind } from '../../messages/kinds.ts'

const hello = 'Olá, {{ first_name }}!{% if store_name %} Aqui é da {{ store_name }}.{% endif %}'
const hi = 'Oi, {{ first_name }}!'
const order = 'pedido {{ order_number }}'
const optOut = 'Para não receber mais avisos, responda PARAR.'
const boleto = `Boleto: {{ boleto_url }}
Linha digitável: {{ boleto_line }}`
const tracking = `Código de rastreio: {{ tracking_code }}
Acompanhe a entrega: {{ tracking_url }}`

export const ptBR: Record<Exclude<Kind, 'upsell'>, string> = {
  order_created: `${hello} Recebemos seu ${order}{% if total %}, no valor de {{ total }}{% endif %}. Só falta a confirmação do pagamento.

{% if pix_code -%}
Para pagar, copie o código Pix {% if pix_code_follows %}da próxima mensagem{% else %}abaixo{% endif %} e cole no app do seu banco.{% if pix_expires_at %} Ele vale até {{ pix_expires_at }}.{% endif %}
{%- unless pix_code_follows %}

{{ pix_code }}{% endunless %}
{%- else -%}
O Pix vale até: {{ pix_expires_at }}
${boleto}
Vencimento: {{ boleto_due }}
Pague por aqui: {{ checkout_url }}
{%- endif %}

${optOut}`,

  pix_code: '{{ pix_code }}',

  payment_reminder: `${hi} {% if pix_expires_at -%}
O Pix do seu ${order} vence em {{ pix_expires_at }}. Ainda dá tempo de pagar!
{%- elsif boleto_due -%}
O boleto do seu ${order} vence em {{ boleto_due }}.
{%- else -%}
Seu ${order} ainda está aguardando o pagamento.
{%- endif %}

${boleto}
Pague por aqui: {{ checkout_url }}

Se você já pagou, pode ignorar esta mensagem.`,

  order_paid: `${hello} O pagamento do seu ${order}{% if total %}, de {{ total }},{% endif %} foi confirmado. Agradecemos a compra! 🎉

${optOut}`,

  payment_refused: `${hello} O pagamento {% if order_number %}do seu ${order}{% else %}da sua compra{% endif %} não foi aprovado.
Motivo: {{ reason }}

Você pode tentar de novo com outro cartão ou outra forma de pagamento{% if checkout_url %}: {{ checkout_url }}{% else %}.{% endif %}`,

  order_shipped: `${hi} Seu ${order} está a caminho. 🚚

${tracking}`,

  order_delivered: `${hi} Seu ${order} foi entregue. Esperamos que você goste! Se precisar de algo, é só responder por aqui.`,

  delivery_problem: `${hi} Houve um imprevisto na entrega do seu ${order}. Responda esta mensagem que a gente ajuda a resolver.

${tracking}`,

  order_status: `${hi} Seu ${order} tem uma atualização: {{ status }}`,

  order_cancelled: `${hi} Seu ${order} foi cancelado.
Motivo: {{ reason }}

Se tiver alguma dúvida, é só responder por aqui.`,

  payment_expired: `${hi} O prazo para pagar seu ${order} terminou, e ele foi cancelado. Se ainda quiser os produtos, é só fazer um novo pedido na loja.`,

  cart_reminder: `${hello} Vimos que você não terminou sua compra, mas ainda dá tempo. 🛒

No carrinho: {{ items }}
Continue de onde parou: {{ checkout_url }}

${optOut}`,

  review_request: `${hi} O que você achou do seu ${order}? Sua opinião nos ajuda muito.

Avalie por aqui: {{ review_url }}

${optOut}`,

  opt_out_confirmation: 'Pronto, você não vai mais receber nossos avisos por aqui. Se mudar de ideia, responda VOLTAR.',

  opt_in_confirmation:
    'Que bom ter você de volta! Vamos enviar nossos avisos por aqui de novo. Para sair, responda PARAR.',
}
