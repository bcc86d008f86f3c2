# Every key is optional, and the values shown are the defaults. Remove the # to change one.
# What is changed in the dashboard wins over this file.
# Secrets do not go here: see .env.example. docs/settings.md explains each key.

# name: null                  # the store's name in messages; until it is set, the start warns
# locale: pt-BR               # or en: default texts, money, dates, dashboard
# timezone: America/Sao_Paulo
# country: BR                 # for numbers without a country code
# rate_per_minute: 10         # or off; fast senders get banned
# quiet_hours: 22:00-08:00    # or off; holds updates and marketing until morning
# marketing_per_week: 3       # per buyer
# retention: 90d              # then names, phones and texts are cleared
# review_url: null            # set it to ask for a review 3 days after delivery
# holdout: 0                  # percent of buyers who get no reminder, to measure what reminders earn
# answer_orders: false        # true answers a buyer who asks where their order is
# keep_replies: false         # true keeps buyers' replies, for staff to answer
# opt_in_keyword: null        # whoever sends this word is opted in
# campaign_per_day: 200       # over all campaigns
# number_since: null          # such as 2026-03-31, for a new number: marketing starts slowly
# sender: whapi               # or meta, for a store that has the keys of both
# dashboard_edits: true       # false closes the editor, so that this file alone decides
# brand_name: null            # replaces our name in the dashboard
# brand_color: null           # such as "#0b6b57", in quotes
# public_contact_api: false   # true opens the three number-cleaning routes to anyone

# Yampi's events carry no consent. Set none if your checkout collects it; with marketing or all,
# those messages go only to buyers with a recorded opt-in. Until this is set, the start warns.
# require_opt_in: none

# Examples. docs/messages.md has the kinds, the variables and more recipes.

# statuses:                   # a Yampi alias -> a message kind, or off
#   saiu_para_entrega: order_shipped
#   handling_products: off

# messages:                   # a kind -> off, {text, delay, expires, when, image}, or a list of those
#   order_delivered: off
#   order_paid:
#     text: "Obrigado, {{ first_name }}! O pedido {{ order_number }} está pago. Para sair, responda PARAR."

# stores:                     # more stores, each at /webhook/yampi/<id>
#   loja-a:
#     name: Loja A
#     yampi_webhook_secret: ${LOJA_A_SECRET}
#     whapi_token: ${LOJA_A_TOKEN}
