import { bilingual } from './bilingual.ts'

export const consent = bilingual(
  {
    title: 'Consent',
    states: { opted_in: 'Opted in', opted_out: 'Opted out', unknown: 'No choice recorded' },
    choices: { opted_in: 'Agreed to get messages', opted_out: 'Asked to get no messages' },
    /** The sources that the relay writes itself; staff's own are shown as written. */
    sources: {
      reply: 'reply on WhatsApp',
      'unsure reply': 'reply decided by staff',
      import: 'imported list',
      dashboard: 'dashboard',
      api: 'API',
      erased: 'source erased',
    },
    noChanges: 'This buyer has neither opted in nor asked to stop.',
    change: 'Record a choice',
    buyerSaid: 'The buyer',
    source: 'Where the choice was made (optional)',
    sourceExample: 'Checkout, e-mail, phone call…',
    save: 'Record',
  },
  {
    title: 'Consentimento',
    states: { opted_in: 'Aceitou receber', opted_out: 'Pediu para parar', unknown: 'Sem escolha registrada' },
    choices: { opted_in: 'Aceitou receber mensagens', opted_out: 'Pediu para não receber mensagens' },
    sources: {
      reply: 'resposta no WhatsApp',
      'unsure reply': 'resposta decidida pela equipe',
      import: 'lista importada',
      dashboard: 'painel',
      api: 'API',
      erased: 'origem apagada',
    },
    noChanges: 'Não há registro de aceite nem de pedido para parar.',
    change: 'Registrar uma escolha',
    buyerSaid: 'O cliente',
    source: 'Onde a escolha foi feita (opcional)',
    sourceExample: 'Checkout, e-mail, ligação…',
    save: 'Registrar',
  },
)
