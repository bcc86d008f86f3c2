import type { Incident } from '../../../database/stores.ts'
import { bilingual } from './bilingual.ts'

export const incidents = bilingual<Record<Incident, { what: string; remedy: string }>>(
  {
    channel_down: {
      what: 'WhatsApp is disconnected, and messages are waiting.',
      remedy: 'Pair the number again in Whapi’s panel, and check the token. Sending resumes by itself.',
    },
    quota_spent: {
      what: 'The Whapi plan has reached its limit, and messages are waiting.',
      remedy: 'Renew or upgrade the plan. Sending resumes by itself.',
    },
    backlog: {
      what: 'Some waiting messages will expire before their turn.',
      remedy: 'Resume sending if it is paused, or have rate_per_minute raised.',
    },
    webhook_off: {
      what: 'Yampi’s webhook is off, so orders arrive up to 15 minutes late.',
      remedy: 'Switch the webhook back on in Yampi’s panel.',
    },
    yampi_keys: {
      what: 'Yampi refuses the API keys, so a lost event is not fetched again.',
      remedy: 'The keys change with the user’s password. Have the new ones set.',
    },
    yampi_401s: {
      what: 'Yampi’s events are being refused, so new orders get no messages.',
      remedy: 'Have YAMPI_WEBHOOK_SECRET checked soon: Yampi switches the webhook off after 30 failures.',
    },
    whapi_401s: {
      what: 'Buyers’ replies are being refused, so requests to stop go unheard.',
      remedy: 'Ask whoever runs the relay to run yampi-relay connect.',
    },
  },
  {
    channel_down: {
      what: 'O WhatsApp está desconectado e as mensagens estão esperando.',
      remedy: 'Conecte o número de novo no painel da Whapi e confira o token. Os envios voltam sozinhos.',
    },
    quota_spent: {
      what: 'O plano da Whapi chegou ao limite e as mensagens estão esperando.',
      remedy: 'Renove ou amplie o plano. Os envios voltam sozinhos.',
    },
    backlog: {
      what: 'Parte das mensagens na fila vai perder a validade antes de sair.',
      remedy: 'Retome os envios, se estiverem pausados, ou peça para aumentar o rate_per_minute.',
    },
    webhook_off: {
      what: 'O webhook da Yampi está desativado, e os pedidos chegam com até 15 minutos de atraso.',
      remedy: 'Reative o webhook no painel da Yampi.',
    },
    yampi_keys: {
      what: 'A Yampi recusa as chaves da API, e um evento perdido não é recuperado.',
      remedy: 'As chaves mudam junto com a senha do usuário. Peça para cadastrar as novas.',
    },
    yampi_401s: {
      what: 'Os eventos da Yampi estão sendo recusados, e os novos pedidos ficam sem mensagem.',
      remedy: 'Peça para conferir logo o YAMPI_WEBHOOK_SECRET: a Yampi desativa o webhook após 30 falhas.',
    },
    whapi_401s: {
      what: 'As respostas dos clientes estão sendo recusadas, e os pedidos para parar não chegam.',
      remedy: 'Peça a quem cuida do relay para executar yampi-relay connect.',
    },
  },
)
