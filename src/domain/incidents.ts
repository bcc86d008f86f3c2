// What can be wrong with a store, in the words of both its alerts and its dashboard.
import type { Locale } from './texts/locale.ts'

export const INCIDENTS = [
  'channel_down',
  'quota_spent',
  'sender_failing',
  'sender_trouble',
  'undelivered',
  'no_accounts',
  'marketing_held',
  'backlog',
  'webhook_off',
  'yampi_keys',
  'yampi_orders',
  'yampi_401s',
  'whapi_401s',
  'meta_401s',
  'hook_too_large',
  'storage_down',
  'secrets_lost',
  'channel_expiring',
  'campaign_paused',
] as const
export type Incident = (typeof INCIDENTS)[number]

export interface IncidentWords {
  what: string
  remedy: string
  recovered: string
}

const en: Record<Incident, IncidentWords> = {
  channel_down: {
    what: 'The WhatsApp channel is down, and messages are waiting.',
    remedy: 'Pair the number again in the dashboard, or check the token. Sending resumes by itself.',
    recovered: 'The WhatsApp channel is back up.',
  },
  quota_spent: {
    what: 'The WhatsApp provider’s quota is spent, and messages are waiting.',
    remedy: 'Renew or upgrade the plan, and check its payment. Sending resumes by itself.',
    recovered: 'The quota allows sending again.',
  },
  sender_failing: {
    what: 'The WhatsApp provider keeps failing, and messages are waiting.',
    remedy: 'Sending resumes by itself. If this lasts, ask the provider’s support.',
    recovered: 'The WhatsApp provider is taking messages again.',
  },
  undelivered: {
    what: 'WhatsApp is not delivering the messages that it accepts.',
    remedy:
      'Open WhatsApp on the store’s phone and see whether the number has been restricted. Pause sending meanwhile.',
    recovered: 'WhatsApp is delivering messages again.',
  },
  no_accounts: {
    what: 'The WhatsApp provider says that none of the latest buyers has WhatsApp, so they get no messages.',
    remedy: 'Look for one of them in WhatsApp. If they are there, ask the provider’s support, then retry the messages.',
    recovered: 'The WhatsApp provider is finding buyers again.',
  },
  marketing_held: {
    what: 'Marketing is waiting, because someone asked to stop and their phone is not known.',
    remedy: 'Open the replies page, and match that reply to a buyer or dismiss it.',
    recovered: 'Marketing is going out again.',
  },
  sender_trouble: {
    what: 'The WhatsApp provider reports a problem, and some messages may not leave.',
    remedy: 'Open the checks in the dashboard to see what it asks for.',
    recovered: 'The WhatsApp provider reports no problem now.',
  },
  backlog: {
    what: 'Part of the backlog will expire unsent.',
    remedy: 'Resume the queue if it is paused, raise the pace (rate_per_minute) or send fewer kinds.',
    recovered: 'The backlog has cleared.',
  },
  webhook_off: {
    what: "Yampi's webhook is off, so orders arrive only with the check every 15 minutes.",
    remedy: "Switch it on in Yampi's panel, under Configurações > Webhooks. If it is gone, connect again.",
    recovered: "Yampi's webhook is on again.",
  },
  yampi_keys: {
    what: 'Yampi refuses the API keys or this store. Webhooks still work, but lost ones are not caught up.',
    remedy:
      "The keys change with the user's password: if it changed, save the new keys. " +
      'If not, check that the store is active and that the user may see orders and webhooks.',
    recovered: 'Yampi accepts the API keys again.',
  },
  yampi_orders: {
    what: "Yampi's list of orders keeps failing. Webhooks still work, but lost ones are not caught up.",
    remedy: "The relay keeps trying, and then fetches what it missed. If this lasts, ask Yampi's support.",
    recovered: "Yampi's list of orders answers again.",
  },
  yampi_401s: {
    what: "Yampi's webhook is being answered 401, so new orders get no messages.",
    remedy: "Check the webhook's key (YAMPI_WEBHOOK_SECRET) soon: Yampi switches it off after 30 failures.",
    recovered: "Yampi's webhook is rightly signed again.",
  },
  whapi_401s: {
    what: "Whapi's hook is being answered 401, so STOPs are not heard.",
    remedy: 'Open the checks in the dashboard, and connect again.',
    recovered: "Whapi's hook carries the right secret again.",
  },
  meta_401s: {
    what: "Meta's hook is being answered 401, so STOPs are not heard.",
    remedy: "Copy the app's secret from Meta's panel again, and save it (META_APP_SECRET).",
    recovered: "Meta's hook is rightly signed again.",
  },
  hook_too_large: {
    what: 'A webhook was too large to read, so an order or a reply may have been missed.',
    remedy: 'Look in WhatsApp for recent requests to stop, and record them in the dashboard.',
    recovered: 'Webhooks are being read again.',
  },
  storage_down: {
    what: 'The database is not answering, so no order is taken in and no message leaves.',
    remedy: 'Tell whoever runs the relay now.',
    recovered: 'The database is answering again.',
  },
  secrets_lost: {
    what: 'The saved keys cannot be read, because STORAGE_KEY was lost or changed. No message leaves.',
    remedy: 'Enter the keys again in the dashboard, or have the former STORAGE_KEY put back.',
    recovered: 'The saved keys can be read again.',
  },
  channel_expiring: {
    what: 'The WhatsApp channel’s days are running out, and messages stop when they do.',
    remedy: 'Ask whoever runs the relay to extend the channel.',
    recovered: 'The WhatsApp channel was extended.',
  },
  campaign_paused: {
    what: 'A campaign paused itself to protect the number.',
    remedy: 'Open the campaign in the dashboard, and check its list and its text before you resume it.',
    recovered: 'The campaign is no longer paused.',
  },
}

const ptBR: Record<Incident, IncidentWords> = {
  channel_down: {
    what: 'O WhatsApp está desconectado e as mensagens estão esperando.',
    remedy: 'Conecte o número de novo pelo painel, ou confira o token. Os envios voltam sozinhos.',
    recovered: 'O WhatsApp está conectado de novo.',
  },
  quota_spent: {
    what: 'O plano do provedor de WhatsApp chegou ao limite e as mensagens estão esperando.',
    remedy: 'Renove ou amplie o plano e confira o pagamento. Os envios voltam sozinhos.',
    recovered: 'O plano voltou a permitir envios.',
  },
  sender_failing: {
    what: 'O provedor de WhatsApp está falhando e as mensagens estão esperando.',
    remedy: 'Os envios voltam sozinhos. Se demorar, fale com o suporte do provedor.',
    recovered: 'O provedor de WhatsApp voltou a aceitar mensagens.',
  },
  undelivered: {
    what: 'O WhatsApp aceita as mensagens, mas não está entregando.',
    remedy: 'Abra o WhatsApp no celular da loja e veja se o número foi restringido. Enquanto isso, pause os envios.',
    recovered: 'O WhatsApp voltou a entregar as mensagens.',
  },
  no_accounts: {
    what: 'O provedor diz que nenhum dos últimos clientes tem WhatsApp, e eles ficam sem mensagem.',
    remedy: 'Procure um deles no WhatsApp. Se encontrar, fale com o suporte do provedor e depois tente enviar de novo.',
    recovered: 'O provedor voltou a encontrar os clientes no WhatsApp.',
  },
  marketing_held: {
    what: 'O marketing está parado, porque alguém pediu para sair e não sabemos qual é o telefone.',
    remedy: 'Abra a página de respostas e vincule essa resposta a um cliente, ou descarte-a.',
    recovered: 'O marketing voltou a ser enviado.',
  },
  sender_trouble: {
    what: 'O provedor de WhatsApp aponta um problema, e algumas mensagens podem não sair.',
    remedy: 'Abra o diagnóstico no painel para ver o que ele pede.',
    recovered: 'O provedor de WhatsApp não aponta mais problemas.',
  },
  backlog: {
    what: 'Parte das mensagens na fila vai perder a validade antes de sair.',
    remedy: 'Retome os envios, se estiverem pausados, aumente o ritmo (rate_per_minute) ou envie menos tipos.',
    recovered: 'A fila voltou ao normal.',
  },
  webhook_off: {
    what: 'O webhook da Yampi está desativado, e os pedidos chegam com até 15 minutos de atraso.',
    remedy: 'Reative-o no painel da Yampi, em Configurações > Webhooks. Se ele sumiu, conecte de novo.',
    recovered: 'O webhook da Yampi está ativo de novo.',
  },
  yampi_keys: {
    what: 'A Yampi recusa as chaves da API ou esta loja. O webhook funciona, mas um evento perdido não é recuperado.',
    remedy:
      'As chaves mudam junto com a senha do usuário: se ela mudou, salve as novas. ' +
      'Se não, confira se a loja está ativa e se o usuário pode ver pedidos e webhooks.',
    recovered: 'A Yampi voltou a aceitar as chaves da API.',
  },
  yampi_orders: {
    what: 'A lista de pedidos da Yampi está falhando. O webhook funciona, mas um evento perdido não é recuperado.',
    remedy: 'O relay continua tentando e depois busca o que faltou. Se demorar, fale com o suporte da Yampi.',
    recovered: 'A lista de pedidos da Yampi voltou a responder.',
  },
  yampi_401s: {
    what: 'Os eventos da Yampi estão sendo recusados, e os novos pedidos ficam sem mensagem.',
    remedy: 'Confira logo a chave do webhook (YAMPI_WEBHOOK_SECRET): a Yampi o desativa após 30 falhas.',
    recovered: 'Os eventos da Yampi voltaram a ser aceitos.',
  },
  whapi_401s: {
    what: 'As respostas dos clientes estão sendo recusadas, e os pedidos para parar não chegam.',
    remedy: 'Abra o diagnóstico no painel e conecte de novo.',
    recovered: 'As respostas dos clientes voltaram a chegar.',
  },
  meta_401s: {
    what: 'Os avisos da Meta estão sendo recusados, e os pedidos para parar não chegam.',
    remedy: 'Copie de novo a chave secreta do app no painel da Meta e salve-a (META_APP_SECRET).',
    recovered: 'Os avisos da Meta voltaram a chegar.',
  },
  hook_too_large: {
    what: 'Um webhook chegou grande demais para ser lido, e um pedido ou uma resposta pode ter se perdido.',
    remedy: 'Procure no WhatsApp quem pediu para parar há pouco e registre no painel.',
    recovered: 'Os webhooks voltaram a ser lidos.',
  },
  storage_down: {
    what: 'O banco de dados não responde: nenhum pedido entra e nenhuma mensagem sai.',
    remedy: 'Avise agora quem cuida do relay.',
    recovered: 'O banco de dados voltou a responder.',
  },
  secrets_lost: {
    what: 'As chaves salvas não podem ser lidas, porque a STORAGE_KEY foi perdida ou trocada. Nenhuma mensagem sai.',
    remedy: 'Informe as chaves de novo no painel, ou peça para repor a STORAGE_KEY anterior.',
    recovered: 'As chaves salvas voltaram a ser lidas.',
  },
  channel_expiring: {
    what: 'Os dias do canal de WhatsApp estão acabando, e as mensagens param quando acabarem.',
    remedy: 'Peça a quem cuida do relay para renovar o canal.',
    recovered: 'O canal de WhatsApp foi renovado.',
  },
  campaign_paused: {
    what: 'Uma campanha foi pausada automaticamente para proteger o número.',
    remedy: 'Abra a campanha no painel e confira a lista e o texto antes de retomar.',
    recovered: 'A campanha não está mais pausada.',
  },
}

export const INCIDENT_WORDS: Record<Locale, Record<Incident, IncidentWords>> = { en, 'pt-BR': ptBR }
