import { fail, findings, ok, warn } from '../../domain/setup.ts'

export const found = findings({
  whapi_no_token: (name: string) =>
    fail(
      'token',
      `${name} is not set, so no message can leave`,
      'Falta o token: nenhuma mensagem sai sem ele',
      'secrets',
    ),
  whapi_token_accepted: () => ok('token', 'Whapi accepts it', 'A Whapi aceita o token'),
  whapi_token_refused: (cause: string, name: string) =>
    fail(
      'token',
      `${cause}. Copy ${name} again from the channel's page in Whapi's panel`,
      'A Whapi não reconhece este token. Copie-o de novo na página do canal, no painel da Whapi',
      'secrets',
    ),
  whapi_silent: (cause: string, name: string) =>
    fail(
      'token',
      `Whapi gave ${cause}. Check the network and ${name}, and try again`,
      `A Whapi não respondeu como devia. Tente de novo em um minuto (${cause})`,
    ),

  whapi_paired: () => ok('channel', 'paired and working', 'Conectado e funcionando'),
  whapi_no_history: () =>
    warn(
      'channel',
      "SYNC_ERROR: it sends, but has no history to settle an unknown outcome. Log out in Whapi's panel, and pair the number again",
      'O canal envia, mas está sem histórico para confirmar envios. Desconecte-o no painel da Whapi e conecte de novo',
    ),
  whapi_starting: (state: string) =>
    warn(
      'channel',
      `${state}: it is starting. Try again in a minute`,
      'O canal está iniciando. Tente de novo em um minuto',
    ),
  whapi_unpaid: () =>
    fail(
      'channel',
      "STOP: the channel is unpaid. Renew it in Whapi's panel",
      'O canal está sem pagamento. Renove-o no painel da Whapi',
    ),
  whapi_unpaired: (state: string) =>
    fail('channel', `${state}: pair the number by scanning its QR code`, 'O número não está conectado', 'pair'),
  whapi_wrong_phone: () =>
    fail(
      'channel',
      'Whapi gave no code for this number. Check that it is the one in WhatsApp',
      'A Whapi não gerou um código para este número. Confira se é o mesmo do WhatsApp',
    ),
  whapi_mobile_channel: () =>
    fail(
      'channel',
      "This is a mobile channel, which is paired in Whapi's panel",
      'Este canal é do tipo "mobile" e só pode ser conectado no painel da Whapi',
    ),
  whapi_no_qr: (cause: string) =>
    fail(
      'channel',
      `Whapi gave no code (${cause}). Try again in a minute`,
      `A Whapi não gerou o código. Tente de novo em um minuto (${cause})`,
    ),

  whapi_hooks_unread: (cause: string) =>
    fail(
      'whapi_hook',
      `Whapi's settings could not be read: ${cause}`,
      `Não foi possível ler as configurações da Whapi. Tente de novo em um minuto (${cause})`,
    ),
  whapi_hook_refused: (cause: string) =>
    fail(
      'whapi_hook',
      `Whapi did not take the hook: ${cause}`,
      `A Whapi não aceitou o webhook. Tente de novo (${cause})`,
    ),
  whapi_hook_registered: (url: string, kept: number) =>
    ok('whapi_hook', `the hook points at ${url}; other hooks kept: ${kept}`, `O webhook aponta para ${url}`),
  whapi_retries_set: () =>
    ok(
      'whapi_hook',
      "failed calls are now retried after 5 s to 10 min, in place of the channel's own backoff. That begins once you restart the channel in Whapi's panel",
      'As chamadas que falharem serão repetidas após 5 s a 10 min, no lugar do intervalo que o canal tinha. Isso vale depois que você reiniciar o canal no painel da Whapi',
    ),
  whapi_hook_on: (url: string) => ok('whapi_hook', `points at ${url}`, `O webhook aponta para ${url}`),
  whapi_hook_missing: () =>
    fail(
      'whapi_hook',
      'none points at the relay, so STOPs are not heard',
      'Nenhum webhook aponta para o relay, e os pedidos para parar não chegam',
      'connect',
    ),
  whapi_hook_other_secret: () =>
    fail(
      'whapi_hook',
      'it carries another secret, so STOPs are not heard',
      'O webhook tem outra senha, e os pedidos para parar não chegam',
      'connect',
    ),
  whapi_hook_deaf: () =>
    fail(
      'whapi_hook',
      'it does not pass on replies as the relay reads them',
      'O webhook não repassa as respostas dos clientes',
      'connect',
    ),

  whapi_unlimited: () => ok('quota', 'unlimited', 'Sem limite de mensagens'),
  whapi_quota_spent: () =>
    fail(
      'quota',
      "spent. Choose a paid plan in Whapi's panel",
      'O limite do plano acabou. Escolha um plano pago no painel da Whapi',
    ),
  whapi_quota_unread: (cause: string) =>
    warn('quota', `could not be read: ${cause}`, `Não foi possível ler o limite do plano (${cause})`),
  whapi_sandbox: (use: string) =>
    warn(
      'quota',
      `this is a sandbox, which allows 5 chats a month (${use}). Choose a paid plan in Whapi's panel before going live`,
      'Este é um canal de teste, limitado a 5 conversas por mês. Escolha um plano pago na Whapi antes de usar com clientes',
    ),
})
