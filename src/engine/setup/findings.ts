import { fail, findings, ok, warn } from '../../domain/setup.ts'
import { describeWarning, type Warning } from '../../settings/problems.ts'
import { OPT_IN_DUTY } from '../../settings/settings.ts'

export const found = findings({
  setting_unwise: (warning: Warning) => warn('settings', describeWarning(warning), describeWarning(warning, 'pt-BR')),
  opt_in_unset: () =>
    warn(
      'settings',
      OPT_IN_DUTY,
      'A loja ainda não disse como obtém a autorização dos clientes, e todos recebem mensagens. Responda nas configurações',
    ),

  storage_works: () => ok('storage', 'it can be written', 'O banco de dados está gravando'),
  storage_fails: (cause: string) => fail('storage', cause, `O banco de dados não está gravando (${cause})`),

  secrets_lost: () =>
    fail(
      'storage',
      'the saved secrets cannot be read, as STORAGE_KEY was lost or changed. Put it back, or save the secrets again',
      'As chaves salvas não podem ser lidas, pois a STORAGE_KEY foi perdida ou trocada. Volte à anterior ou informe as chaves de novo',
      'secrets',
    ),

  alerts_unset: () =>
    warn(
      'alerts',
      'ALERT_WEBHOOK_URL is not set, so alerts reach only the log and the dashboard. An admin can also save an address there',
      'Os alertas só aparecem no painel. Informe um endereço do Slack ou do Discord para ser avisado',
      'secrets',
    ),
  alert_delivered: () => ok('alerts', 'a test was posted', 'O alerta de teste foi enviado'),
  alert_undelivered: (cause: string) =>
    fail(
      'alerts',
      `the test got ${cause}. Check ALERT_WEBHOOK_URL`,
      `O alerta de teste não foi aceito. Confira o endereço (${cause})`,
      'secrets',
    ),

  relay_answers: (url: string) => ok('relay', `it answers at ${url}`, `O relay responde em ${url}`),
  relay_silent: (url: string, cause: string) =>
    fail(
      'relay',
      `nothing answers at ${url} (${cause}). Check that the relay is running, and that this is its public address`,
      `Nada responde em ${url}. Confira se o relay está no ar e se este é o endereço público dele (${cause})`,
    ),
  relay_not_there: (url: string, status: number) =>
    fail(
      'relay',
      `${url} answers HTTP ${status}, and not as this store's hook does. Check the address, and that the relay is running`,
      `${url} responde (HTTP ${status}), mas não como o webhook desta loja. Confira o endereço e se o relay está no ar`,
      'connect',
    ),
  relay_cannot_call_itself: () =>
    fail(
      'relay',
      'Cloudflare does not let the Worker call itself. Add global_fetch_strictly_public to compatibility_flags, and deploy',
      'A Cloudflare não deixa o Worker chamar a si mesmo. Inclua global_fetch_strictly_public em compatibility_flags e publique de novo',
    ),
  relay_other_secret: (url: string) =>
    fail(
      'relay',
      `the relay at ${url} has other secrets. Restart it with these, or check that it is the right relay`,
      `O relay em ${url} tem outras chaves. Confira se o endereço é mesmo o deste relay`,
    ),
  relay_not_asked: (url: string) =>
    warn(
      'relay',
      `${url} was not tried, as it is not at a public address that an admin has set`,
      `${url} não foi testado, pois não está no endereço público definido por um administrador`,
      'connect',
    ),

  address_unset: () =>
    fail(
      'relay',
      "the relay's public address is not set; an admin sets it by sending url to POST /connect",
      'O endereço público do relay ainda não foi definido. Peça isso a quem cuida do relay',
    ),
  address_invalid: () =>
    fail(
      'relay',
      "this is not the relay's address; write it as https://relay.example.com",
      'Escreva o endereço completo, como https://relay.exemplo.com.br',
    ),
  address_private: (url: string) =>
    fail(
      'relay',
      `Yampi and the WhatsApp provider cannot reach ${url}, so no hook was moved there. Give a public address`,
      `A Yampi e o provedor de WhatsApp não alcançam ${url}. Informe um endereço público, como o do seu domínio ou de um túnel`,
    ),
  under_way: () =>
    fail(
      'relay',
      'this is being done already; try again in a moment',
      'Isso já está em andamento. Aguarde um instante e confira',
    ),
  sender_unset: () =>
    fail(
      'token',
      'the store has no WhatsApp provider yet; save its token first',
      'Conecte o WhatsApp antes',
      'secrets',
    ),
  needs_no_pairing: () =>
    fail('channel', "this store's provider needs no pairing", 'O provedor desta loja não usa QR code'),
  hook_not_renewed: () =>
    warn(
      'relay',
      "the relay's public address is not known, so no hook was registered",
      'Os webhooks ainda não foram registrados com estas chaves',
      'connect',
    ),
  key_not_shown: () =>
    fail(
      'yampi_hook',
      "the store lacks the webhook's key. Copy it from Yampi's panel, and save it as yampi_webhook_secret",
      'Falta a chave do webhook. Copie-a no painel da Yampi, em Configurações > Webhooks, e salve-a aqui',
      'secrets',
    ),
  key_not_saved: (why: string) =>
    fail(
      'yampi_hook',
      `the webhook's key could not be saved, so its events are refused (${why})`,
      `Não foi possível salvar a chave do webhook, e os eventos serão recusados. Avise quem cuida do relay (${why})`,
    ),
})
