import { OPT_OUT_LINE } from '../locale.ts'
import type { DefaultTexts } from './index.ts'

// The buyer does not know this number, so every text says who writes, and how to end it.
const signed = (text: string) => `*{{ store_name }}*\n${text}\n\n${OPT_OUT_LINE.en}`

const received = 'Hello, {{ first_name }}! We have received your order {{ order_number }}.'
const pix = `Amount: {{ total }}
Pay by: {{ pix_expires_at }}

To pay, open your bank's app, choose Pix Copia e Cola and use the Pix code below.

{{ pix_code_inline }}`
const boleto = `Amount: {{ total }}
Due on: {{ boleto_due }}
Boleto: {{ boleto_url }}
Payment line: {{ boleto_line }}`
const tracking = `Tracking code: {{ tracking_code }}
Follow the delivery: {{ tracking_url }}`
const ifPaid = 'If you have already paid, please ignore this message.'

export const en: DefaultTexts = {
  order_created: {
    pix: signed(`${received} All that is left is the payment.\n\n${pix}`),
    boleto: signed(`${received} All that is left is to pay the boleto.\n\n${boleto}`),
    usual: signed(`${received} We will tell you here once the payment is confirmed.

Amount: {{ total }}
Pix valid until: {{ pix_expires_at }}
Pay here: {{ checkout_url }}`),
  },

  pix_code: '{{ pix_code }}',

  boleto_line: '{{ boleto_line }}',

  payment_reminder: {
    pix: signed(
      `Hi, {{ first_name }}! The Pix for your order {{ order_number }} can still be paid. ${ifPaid}\n\n${pix}`,
    ),
    boleto: signed(
      `Hi, {{ first_name }}! The boleto for your order {{ order_number }} can still be paid. ${ifPaid}\n\n${boleto}`,
    ),
    usual: signed(`Hi, {{ first_name }}! Your order {{ order_number }} is still waiting for payment. ${ifPaid}

Pix valid until: {{ pix_expires_at }}
Pay here: {{ checkout_url }}`),
  },

  order_paid: signed(`Hello, {{ first_name }}! The payment for your order {{ order_number }} is confirmed. Thank you! 🎉

Amount: {{ total }}`),

  payment_refused: signed(`Hello, {{ first_name }}! The payment for your order {{ order_number }} was declined.
Reason: {{ store_reason }}

You can try again in the store, with another card or another way to pay. We never ask for card details here.
Try again: {{ checkout_url }}`),

  order_shipped: {
    new_code: signed(
      `Hi, {{ first_name }}! The tracking code of your order {{ order_number }} has changed. Please use this one instead.\n\n${tracking}`,
    ),
    usual: signed(`Hi, {{ first_name }}! Your order {{ order_number }} is on its way. 🚚\n\n${tracking}`),
  },

  order_delivered: signed(
    'Hi, {{ first_name }}! Your order {{ order_number }} has been delivered. We hope you love it! If you need anything, just reply here.',
  ),

  delivery_problem:
    signed(`Hi, {{ first_name }}! There was a problem delivering your order {{ order_number }}. Reply to this message and we will help sort it out.

${tracking}`),

  order_status: signed('Hi, {{ first_name }}! Your order {{ order_number }} has an update: {{ status }}'),

  order_cancelled: signed(`Hi, {{ first_name }}! Your order {{ order_number }} has been cancelled.
Reason: {{ store_reason }}

If you have any questions, just reply here.`),

  payment_expired:
    signed(`Hi, {{ first_name }}! The time to pay for your order {{ order_number }} ran out, so it was cancelled. If you still want the items, just place a new order.

Buy again: {{ buy_again_url }}`),

  cart_reminder:
    signed(`Hello, {{ first_name }}! You did not finish your purchase in our store, but there is still time. 🛒

In your cart: {{ items }}
Finish your purchase here: {{ checkout_url }}`),

  review_request:
    signed(`Hi, {{ first_name }}! How did you like your order {{ order_number }}? Your opinion helps us a lot.

Leave a review here: {{ review_url }}`),

  order_answer: {
    pix: signed(`Hi, {{ first_name }}! Your order {{ order_number }} is waiting for its Pix.\n\n${pix}`),
    boleto: signed(
      `Hi, {{ first_name }}! Your order {{ order_number }} is waiting for its boleto to be paid.\n\n${boleto}`,
    ),
    buy_again:
      signed(`Hi, {{ first_name }}! Your order {{ order_number }} can no longer be paid. If you have paid it, tell us here.

Buy again: {{ buy_again_url }}`),
    usual: signed(`Hi, {{ first_name }}! Here is how your order {{ order_number }} stands.

Status: {{ status }}
Expected on: {{ delivery_date }}
${tracking}`),
  },

  opt_out_confirmation: `*{{ store_name }}*
Done, you will get no more messages from us here. If you change your mind, reply START.`,

  opt_in_confirmation: signed('All set! You will get our messages here.'),
}
