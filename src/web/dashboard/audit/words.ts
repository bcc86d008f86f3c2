import type { Locale } from '../../../domain/texts/locale.ts'
import type { AuditAction } from '../../../engine/people/actions.ts'
import { bilingual } from '../words/bilingual.ts'

export const auditWords = bilingual(
  {
    title: 'Changes',
    hint: 'Who changed what, and when',
    lead: 'Who changed what. No buyer’s data is kept here.',
    columns: ['What', 'Who', 'When'],
    none: 'No changes yet',
    noneHint: 'What people do in the dashboard or through the API appears here.',
  },
  {
    title: 'Alterações',
    hint: 'Quem mudou o quê, e quando',
    lead: 'Quem mudou o quê. Nenhum dado de cliente fica guardado aqui.',
    columns: ['O quê', 'Quem', 'Quando'],
    none: 'Nenhuma alteração ainda',
    noneHint: 'O que as pessoas fazem no painel ou pela API aparece aqui.',
  },
)

export const ACTIONS: Record<AuditAction, Record<Locale, string>> = {
  'store.create': bilingual('Made a store', 'Criou uma loja'),
  'store.delete': bilingual('Deleted a store', 'Excluiu uma loja'),
  'address.set': bilingual('Set the public address', 'Definiu o endereço público'),
  'secrets.change': bilingual('Changed a secret', 'Trocou uma credencial'),
  'settings.change': bilingual('Changed texts or settings', 'Alterou textos ou configurações'),
  'settings.restore': bilingual('Brought back an earlier version', 'Restaurou uma versão anterior'),
  'hooks.connect': bilingual('Registered the webhooks', 'Registrou os webhooks'),
  'channel.create': bilingual('Made a channel', 'Criou um canal'),
  'channel.extend': bilingual('Extended the channel', 'Renovou o canal'),
  'channel.pair': bilingual('Asked to pair the number', 'Pediu para conectar o número'),
  'pairing_link.create': bilingual('Made a pairing link', 'Criou um link de conexão'),
  'test.send': bilingual('Sent a test', 'Enviou um teste'),
  'setup.step': bilingual('Finished a step of the set-up', 'Concluiu um passo da configuração'),
  'key.create': bilingual('Made a key', 'Criou uma chave'),
  'key.revoke': bilingual('Revoked a key', 'Revogou uma chave'),
  'campaign.create': bilingual('Made a campaign', 'Criou uma campanha'),
  'campaign.start': bilingual('Started a campaign', 'Iniciou uma campanha'),
  'campaign.pause': bilingual('Paused a campaign', 'Pausou uma campanha'),
  'campaign.cancel': bilingual('Cancelled a campaign', 'Cancelou uma campanha'),
  'queue.pause': bilingual('Paused sending', 'Pausou os envios'),
  'queue.resume': bilingual('Resumed sending', 'Retomou os envios'),
  'message.send': bilingual('Wrote to a buyer', 'Escreveu para um cliente'),
  'message.retry': bilingual('Retried a message', 'Reenviou uma mensagem'),
  'message.cancel': bilingual('Cancelled a message', 'Cancelou uma mensagem'),
  'consent.record': bilingual('Recorded a buyer’s choice', 'Registrou a escolha de um cliente'),
  'consent.import': bilingual('Imported a list', 'Importou uma lista'),
  'reply.decide': bilingual('Decided a reply', 'Decidiu sobre uma resposta'),
  'backup.download': bilingual('Downloaded a backup', 'Baixou um backup'),
  'backup.restore': bilingual('Restored a backup', 'Restaurou um backup'),
  'buyer.erase': bilingual('Erased a buyer’s data', 'Apagou os dados de um cliente'),
}
