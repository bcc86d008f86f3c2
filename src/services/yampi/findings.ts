import { type Finding, fail, findings, ok, type Topic, warn } from '../../domain/setup.ts'
import type { YampiError } from './call.ts'

export const found = findings({
  yampi_no_keys: (names: string) =>
    warn(
      'yampi_hook',
      `not checked, and not watched. Set ${names}`,
      'Sem as chaves da API, o relay não confere o webhook nem recupera pedidos perdidos',
      'secrets',
    ),
  yampi_wrong_keys: (topic: Topic, names: string) =>
    fail(
      topic,
      `Yampi refused the API keys (HTTP 401). Check ${names}; they change with the user's password`,
      'A Yampi recusou as chaves da API. Copie as duas de novo: elas mudam junto com a senha do usuário',
      'secrets',
    ),
  yampi_forbidden: (topic: Topic, english: string) =>
    fail(
      topic,
      english,
      'A Yampi negou o acesso (HTTP 403): a loja está inativa, o usuário não tem permissão ou um firewall bloqueia o relay',
    ),
  yampi_wrong_alias: (topic: Topic, name: string) =>
    fail(
      topic,
      `Yampi knows no store by this alias (HTTP 404). Check ${name}`,
      'A Yampi não conhece uma loja com este alias',
      'secrets',
    ),
  yampi_failed: (topic: Topic, cause: string) =>
    fail(
      topic,
      `${cause}. Check the network, and try again in a minute`,
      `A Yampi não respondeu como devia. Tente de novo em um minuto (${cause})`,
    ),
  yampi_no_shop: () =>
    fail(
      'yampi_hook',
      'These keys open no active store at Yampi',
      'Estas chaves não abrem nenhuma loja ativa na Yampi',
    ),
  yampi_hook_refused: () =>
    fail(
      'yampi_hook',
      "Yampi refused the webhook; check the address, and the plan's limit on webhooks",
      'A Yampi recusou o webhook. Se o plano chegou ao limite, apague um webhook sem uso em Configurações > Webhooks',
    ),
  yampi_hook_stays_off: () =>
    fail(
      'yampi_hook',
      "Yampi left the webhook off; switch it on in Yampi's panel",
      'A Yampi deixou o webhook desativado. Ative-o no painel da Yampi, em Configurações > Webhooks',
    ),
  yampi_hook_created: (url: string) =>
    ok('yampi_hook', `the webhook was created, and points at ${url}`, `O webhook foi criado e aponta para ${url}`),
  yampi_hook_moved: (url: string, former: string) =>
    ok(
      'yampi_hook',
      `the webhook is on, and points at ${url}, no longer at ${former}`,
      `O webhook está ativo e aponta para ${url}, e não mais para ${former}`,
    ),
  yampi_hook_on: (url: string) =>
    ok('yampi_hook', `the webhook is on, and points at ${url}`, `O webhook está ativo e aponta para ${url}`),
  yampi_hook_by_hand: (url: string, events: string) =>
    warn(
      'yampi_hook',
      `with no API keys set, create the webhook in Yampi's panel, if it is not there yet.\n  URL: ${url}\n  Events: ${events}`,
      `Sem as chaves da API, confira no painel da Yampi se o webhook aponta para ${url} e tem os eventos ${events}`,
    ),
  yampi_hook_missing: () =>
    fail('yampi_hook', 'none points at the relay', 'Nenhum webhook aponta para o relay', 'connect'),
  yampi_hook_other_key: (url: string, name: string) =>
    fail(
      'yampi_hook',
      `the key of ${url} is not ${name}, so its events are refused`,
      `A chave do webhook ${url} não é a que o relay tem, e os eventos são recusados`,
      'connect',
    ),
  yampi_hook_off: () => fail('yampi_hook', 'it is switched off', 'O webhook está desativado', 'connect'),
  yampi_hook_lacks_events: (events: string) =>
    warn('yampi_hook', `it does not send ${events}`, `O webhook não envia ${events}`, 'connect'),
  yampi_hook_limited: () =>
    warn(
      'yampi_hook',
      "it is limited to some products, so other orders arrive late, and other carts never. Clear its products in Yampi's panel",
      'O webhook está limitado a alguns produtos: os outros pedidos chegam atrasados, e os outros carrinhos não chegam. Tire o filtro no painel da Yampi',
    ),
  yampi_orders_read: () =>
    ok('yampi_orders', 'they can be fetched, so a lost event is caught up', 'O relay consegue buscar pedidos perdidos'),
})

/** `nameOf` gives what the user calls a secret. */
export function findingOf(error: YampiError, topic: Topic, nameOf: (secret: string) => string): Finding {
  switch (error.code) {
    case 'wrong_keys':
      return found.yampi_wrong_keys(topic, `${nameOf('yampi_user_token')} and ${nameOf('yampi_user_secret_key')}`)
    case 'forbidden':
      return found.yampi_forbidden(topic, error.message)
    case 'wrong_alias':
      return found.yampi_wrong_alias(topic, nameOf('yampi_alias'))
    default:
      return found.yampi_failed(topic, error.message)
  }
}
