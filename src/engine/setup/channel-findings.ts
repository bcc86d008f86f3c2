import { fail, findings } from '../../domain/setup.ts'

export const found = findings({
  partner_unset: () =>
    fail(
      'channel',
      "WHAPI_PARTNER_TOKEN is not set; set it to a partner's token, and restart",
      'Este relay não tem um token de parceiro da Whapi (WHAPI_PARTNER_TOKEN)',
    ),
  partner_refused: (status: number) =>
    fail(
      'channel',
      `the Partner API refused (HTTP ${status}), and nothing was spent. Check the partner's token and balance of days`,
      `A API de parceiros recusou o pedido (HTTP ${status}), e nada foi gasto. Confira o token e o saldo de dias`,
    ),
  partner_failed: (cause: string) =>
    fail(
      'channel',
      `the Partner API failed: ${cause}. It is safe to try again: the relay first checks whether this call worked`,
      `A API de parceiros falhou (${cause}). Pode tentar de novo: o relay confere antes se este pedido funcionou`,
    ),
  channel_exists: () => fail('channel', 'the store has a channel already', 'Esta loja já tem um canal'),
  channel_unknown: () =>
    fail('channel', "the store has no channel of this partner's", 'Esta loja não tem um canal deste parceiro'),
  channel_changed: () =>
    fail(
      'channel',
      'the channel has been extended since it was read, so nothing was spent',
      'O canal já foi renovado depois que esta página abriu, e nada foi gasto',
    ),
})
