import { bilingual } from '../words/bilingual.ts'

export const messagesWords = bilingual(
  {
    title: 'Messages',
    status: 'Status',
    kind: 'Kind',
    any: 'Any',
    columns: ['Message', 'Buyer', 'When', 'Status'],
    csv: ['Id', 'Kind', 'Status', 'Reason', 'Detail', 'Phone', 'Order', 'Due at', 'Sent at', 'Text'],
    exportCsv: 'Export CSV',
    none: 'No messages found',
    noneYet: 'They appear here as Yampi reports orders and carts.',
    loosen: 'Try with fewer filters.',
    someBuyers: 'Many buyers match. These are the messages of those seen last: type more to narrow the search.',
    noPhone: 'No phone',
  },
  {
    title: 'Mensagens',
    status: 'Situação',
    kind: 'Tipo',
    any: 'Qualquer',
    columns: ['Mensagem', 'Cliente', 'Quando', 'Situação'],
    csv: ['Id', 'Tipo', 'Situação', 'Motivo', 'Detalhe', 'Telefone', 'Pedido', 'Prevista para', 'Enviada em', 'Texto'],
    exportCsv: 'Exportar CSV',
    none: 'Nenhuma mensagem encontrada',
    noneYet: 'Elas aparecem aqui conforme a Yampi avisa dos pedidos e carrinhos.',
    loosen: 'Tente com menos filtros.',
    someBuyers:
      'Muitos clientes combinam com a busca. Estas são as mensagens dos mais recentes: digite mais para refinar.',
    noPhone: 'Sem telefone',
  },
)

export const done = bilingual(
  {
    paused: 'Sending is paused.',
    resumed: 'Sending has resumed.',
    retried: 'The message is back in the queue.',
    cancelled: 'The message was cancelled.',
  },
  {
    paused: 'Envios pausados.',
    resumed: 'Envios retomados.',
    retried: 'A mensagem voltou para a fila.',
    cancelled: 'A mensagem foi cancelada.',
  },
)
