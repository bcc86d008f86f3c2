import type { Kind } from '../../messages/kinds.ts'

const hello = 'Hello, {{ first_name }}!{% if store_name %} This is {{ store_name }}.{% endif %}'
const hi = 'Hi, {{ first_name }}!'
const order = 'order {{ order_number }}'
const optOut = 'To get no more messages, reply STOP.'
const boleto = `Boleto: {{ boleto_url }}
Payment line: {{ boleto_line }}`
const tracking = `Tracking code: {{ tracking_code }}
Follow the delivery: {{ tracking_url }}`

export const en: Record<Exclude<Kind, 'upsell'>, string> = {
  order_created: `${hello} We have received your ${order}{% if total %}, for {{ total }}{% endif %}, and are waiting for the payment.

{% if pix_code -%}
To pay, copy the Pix code {% if pix_code_follows %}in the next message{% else %}below{% endif %} and paste it into your bank's app.{% if pix_expires_at %} It is valid until {{ pix_expires_at }}.{% endif %}
{%- unless pix_code_follows %}

{{ pix_code }}{% endunless %}
{%- else -%}
Pix valid until: {{ pix_expires_at }}
${boleto}
Due on: {{ boleto_due }}
Pay here: {{ checkout_url }}
{%- endif %}

${optOut}`,

  pix_code: '{{ pix_code }}',

  payment_reminder: `${hi} {% if pix_expires_at -%}
The Pix for your ${order} runs out on {{ pix_expires_at }}. There is still time to pay!
{%- elsif boleto_due -%}
The boleto for your ${order} is due on {{ boleto_due }}.
{%- else -%}
Your ${order} is still waiting for payment.
{%- endif %}

${boleto}
Pay here: {{ checkout_url }}

If you have already paid, please ignore this message.`,

  order_paid: `${hello} Your payment{% if total %} of {{ total }}{% endif %}{% if order_number %} for ${order}{% endif %} is confirmed. Thank you! 🎉

${optOut}`,

  payment_refused: `${hello} The payment for your ${order} was declined.
Reason: {{ reason }}

You can try again with another card or another way to pay{% if checkout_url %}: {{ checkout_url }}{% else %}.{% endif %}`,

  order_shipped: `${hi} Your ${order} is on its way. 🚚

${tracking}`,

  order_delivered: `${hi} Your ${order} has been delivered. We hope you love it! If you need anything, just reply here.`,

  delivery_problem: `${hi} There was a problem delivering your ${order}. Reply to this message and we will help sort it out.

${tracking}`,

  order_status: `${hi} Your ${order} has an update: {{ status }}`,

  order_cancelled: `${hi} Your ${order} has been cancelled.
Reason: {{ reason }}

If you have any questions, just reply here.`,

  payment_expired: `${hi} The time to pay for your ${order} ran out, so it was cancelled. If you still want the items, just place a new order.`,

  cart_reminder: `${hello} You did not finish your purchase, but there is still time. 🛒

In your cart: {{ items }}
Finish your purchase here: {{ checkout_url }}

${optOut}`,

  review_request: `${hi} How did you like your ${order}? Your opinion helps us a lot.

Leave a review here: {{ review_url }}

${optOut}`,

  opt_out_confirmation: 'Done, you will get no more messages from us here. If you change your mind, reply START.',

  opt_in_confirmation: 'Welcome back! We will send you our messages here again. To opt out, reply STOP.',
}
