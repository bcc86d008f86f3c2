import { fail, findings, ok, warn } from '../../domain/setup.ts'
import type { Problem } from './templates/form.ts'
import { PROBLEM_WORDS } from './templates/problems.ts'

export const found = findings({
  meta_keys_accepted: () => ok('token', 'Meta accepts the token and the app', 'A Meta aceita o token e o aplicativo'),
  meta_unreachable: (why: string) => fail('token', `Meta did not answer: ${why}`, `A Meta não respondeu: ${why}`),
  meta_token_refused: (why: string) =>
    fail(
      'token',
      `Meta refused the token or the number's id: ${why}`,
      `A Meta recusou o token ou o ID do número: ${why}`,
      'secrets',
    ),
  meta_account_refused: (why: string) =>
    fail(
      'token',
      `The token cannot manage the WhatsApp account with this id: ${why}`,
      `O token não gerencia a conta do WhatsApp com este ID: ${why}`,
      'secrets',
    ),
  meta_app_refused: (why: string) =>
    fail(
      'token',
      `Meta refused the app's id or secret: ${why}`,
      `A Meta recusou o ID ou a chave secreta do aplicativo: ${why}`,
      'secrets',
    ),

  meta_number_ready: () => ok('channel', 'The number can send', 'O número pode enviar'),
  meta_number_limited: (why: string) =>
    warn('channel', `The number sends, with limits: ${why}`, `O número envia, com limitações: ${why}`),
  meta_number_down: (why: string) =>
    fail(
      'channel',
      `The number cannot send (${why}). See it in WhatsApp Manager`,
      `O número não pode enviar (${why}). Veja no Gerenciador do WhatsApp`,
    ),
  meta_quality_low: () =>
    warn(
      'channel',
      "Meta rates the number's quality as low. Send less marketing",
      'A Meta avalia a qualidade do número como baixa. Envie menos marketing',
    ),
  meta_tier: (buyers: number) =>
    ok('quota', `Meta allows ${buyers} buyers in 24 h`, `A Meta permite ${buyers} compradores em 24 h`),

  meta_templates_unread: (why: string) =>
    fail('templates', `The templates could not be read: ${why}`, `Não foi possível ler os modelos: ${why}`),
  meta_templates_approved: (count: number) =>
    ok('templates', `All ${count} templates are approved`, `Todos os ${count} modelos estão aprovados`),
  meta_templates_waiting: (waiting: number, count: number) =>
    warn(
      'templates',
      `${waiting} of ${count} templates are not approved yet. The running relay submits them, and a review takes up to 24 h`,
      `${waiting} de ${count} modelos ainda não foram aprovados. O relay em execução os envia, e a análise leva até 24 h`,
    ),
  meta_text_unfit: (kind: string, problem: Problem) =>
    fail('templates', `${kind}: ${PROBLEM_WORDS.en[problem]}`, `${kind}: ${PROBLEM_WORDS['pt-BR'][problem]}`),
  meta_template_failed: (kind: string, why: string) =>
    fail(
      'templates',
      `${kind}: Meta does not send its template (${why}). Reword the text`,
      `${kind}: a Meta não envia o modelo (${why}). Reescreva o texto`,
    ),
  meta_template_marketing: (kind: string) =>
    warn(
      'templates',
      `${kind}: Meta counts it as marketing, which costs more and can be stopped by the buyer`,
      `${kind}: a Meta o considera marketing, que custa mais e pode ser bloqueado pelo comprador`,
    ),
  meta_no_pictures: (kind: string) =>
    warn(
      'templates',
      `${kind}: through Meta its text goes without the picture`,
      `${kind}: pela Meta, o texto vai sem a imagem`,
    ),

  meta_hook_set: (url: string) => ok('meta_hook', `Meta posts to ${url}`, `A Meta envia para ${url}`),
  meta_hook_refused: (why: string) =>
    fail(
      'meta_hook',
      `Meta did not take the hook. It needs the relay running at an https address: ${why}`,
      `A Meta não aceitou o webhook. O relay precisa estar no ar, em um endereço https: ${why}`,
    ),
  meta_hook_unread: (why: string) =>
    fail('meta_hook', `The hook could not be read: ${why}`, `Não foi possível ler o webhook: ${why}`),
  meta_hook_missing: () =>
    fail(
      'meta_hook',
      'Meta has no hook for this account, so no STOP is heard',
      'A Meta não tem webhook para esta conta, então nenhum PARAR é ouvido',
      'connect',
    ),
  meta_hook_elsewhere: (url: string) =>
    fail(
      'meta_hook',
      `Meta posts to ${url}, which is not this store's hook`,
      `A Meta envia para ${url}, que não é o webhook desta loja`,
      'connect',
    ),
  meta_hook_partial: (names: string) =>
    fail(
      'meta_hook',
      `The hook does not get these fields: ${names}`,
      `O webhook não recebe estes campos: ${names}`,
      'connect',
    ),
})
