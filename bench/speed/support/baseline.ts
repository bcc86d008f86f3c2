// The usual hand-written relay: it checks the signature, stores nothing, and sends after it has answered.
import { createHmac, timingSafeEqual } from 'node:crypto'
import axios from 'axios'
import express from 'express'

const { YAMPI_WEBHOOK_SECRET, WHAPI_BASE_URL, WHAPI_TOKEN, SENDS } = process.env
const app = express()
app.use(express.json({ limit: '1mb', verify: (request, _, raw) => Object.assign(request, { raw }) }))

app.post('/webhook/yampi', async (request, response) => {
  const expected = Buffer.from(createHmac('sha256', YAMPI_WEBHOOK_SECRET).update(request.raw).digest('base64'))
  const given = Buffer.from(request.get('X-Yampi-Hmac-SHA256') ?? '')
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return response.sendStatus(401)
  response.json({ received: true })
  if (!SENDS) return
  const { number, customer } = request.body.resource
  const body = `Olá, ${customer.data.first_name}! O pagamento do seu pedido ${number} foi confirmado.`
  const headers = { authorization: `Bearer ${WHAPI_TOKEN}` }
  await axios
    .post(
      `${WHAPI_BASE_URL}/messages/text`,
      { to: `55${customer.data.phone.full_number}`, body },
      { headers, proxy: false },
    )
    .catch((error) => console.error(error.message))
})

const server = app.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${server.address().port}`))
process.on('disconnect', () => process.exit())
