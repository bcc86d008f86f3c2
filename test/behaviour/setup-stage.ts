// A relay with no store, at a public address, beside a simulated Yampi and Partner API.
import { PartnerSimulator } from '../../src/services/whapi/partner-simulator.ts'
import { YampiSimulator } from '../../src/services/yampi/simulator.ts'
import { NO_STORE } from '../support/world.ts'

export const RELAY = 'https://relay.example'
export const API_KEYS = { yampi_user_token: 'yampi-user-token', yampi_user_secret_key: 'yampi-user-secret-key' }
export const SECRETS = { ...API_KEYS, yampi_alias: 'loja-exemplo', whapi_token: 'whapi-token' }
export const NO_SECRET = /yampi-user-|whapi-token|wh_\d|token-of-|partner-token/

export function openStage(world, env = {}, yaml = '') {
  const [yampi, partner] = [new YampiSimulator(() => world.now), new PartnerSimulator('partner-token', () => world.now)]
  Object.assign(world.services, {
    'yampi.test': yampi.service,
    'partner.test': partner.service,
    'whapi.test': (asked) => (partner.gateOf(asked) ?? world.whapi).service(asked),
    'relay.example': async ({ method, url, headers, body }) => {
      const { status, text } = await world.request(method, url.pathname + url.search, body, headers)
      return { status, body: text }
    },
  })
  world.start(yaml, {
    ...NO_STORE,
    WHAPI_PARTNER_TOKEN: partner.token,
    WHAPI_PARTNER_BASE_URL: 'http://partner.test',
    ...env,
  })
  return { yampi, partner }
}

/** The same, with the store "loja" made through the API. */
export async function openStore(world, secrets = SECRETS, env = {}) {
  const stage = openStage(world, env)
  await world.admin('POST', '/api/stores', { id: 'loja', name: 'Loja', require_opt_in: 'none', ...secrets })
  const api = (method, path, body, token) => world.admin(method, `/api/stores/loja${path}`, body, token)
  const keyOf = async (role) => (await api('POST', '/keys', { name: role, role })).body.key
  return { ...stage, api, keyOf }
}

/** Has the next call that `matches` fail: after the service has acted on it, or before. */
export function failOnce(simulator, matches, { acts, answer = 'drop' }) {
  simulator.interfere = (asked, proceed) => {
    if (!matches(`${asked.method} ${asked.url.pathname}`)) return proceed()
    simulator.interfere = (_, proceed) => proceed()
    if (acts) proceed()
    return answer
  }
}
