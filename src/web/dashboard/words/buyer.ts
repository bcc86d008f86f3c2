import { bilingual } from './bilingual.ts'

export const buyer = bilingual(
  {
    chat: 'Messages to this buyer',
    noMessages: 'No messages for this phone',
    noMessagesHint: 'The order may have another phone. Search by its number.',
    unsure: 'Is this reply a request to stop?',
    privacy: 'Personal data (LGPD)',
    privacyNote: 'A buyer may ask for a copy of their data, or for its erasure.',
    export: 'Export',
    erase: 'Erase…',
    erasure: {
      title: (phone: string) => `Erase the data of ${phone}?`,
      goes: 'The name, the phone and the text of every message are erased, and waiting messages are cancelled.',
      stays: 'A request to stop still holds, without the phone being kept. Nothing changes at Yampi or in WhatsApp.',
      understood: 'I understand that this cannot be undone',
      submit: 'Erase for good',
    },
  },
  {
    chat: 'Mensagens para este cliente',
    noMessages: 'Nenhuma mensagem para este telefone',
    noMessagesHint: 'O pedido pode estar com outro telefone. Busque pelo número do pedido.',
    unsure: 'Esta resposta é um pedido para parar?',
    privacy: 'Dados pessoais (LGPD)',
    privacyNote: 'O cliente pode pedir uma cópia ou a exclusão dos dados dele.',
    export: 'Exportar',
    erase: 'Apagar…',
    erasure: {
      title: (phone) => `Apagar os dados de ${phone}?`,
      goes: 'O nome, o telefone e o texto de todas as mensagens serão apagados, e os envios na fila serão cancelados.',
      stays: 'Um pedido para parar continua valendo, sem guardar o telefone. Nada muda na Yampi nem no WhatsApp.',
      understood: 'Entendo que não é possível desfazer',
      submit: 'Apagar definitivamente',
    },
  },
)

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
