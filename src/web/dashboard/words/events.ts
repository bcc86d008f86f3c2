import { bilingual } from './bilingual.ts'

export const events = bilingual(
  {
    lead: 'What Yampi reported, and what came of it.',
    columns: ['Event', 'Order', 'Received', 'Outcome'],
    none: 'No events',
    noneHint: 'If the store has had orders, check the webhook in Yampi’s panel.',
    nameless: 'No name',
    names: {
      'order.created': 'Order created',
      'order.paid': 'Order paid',
      'order.updated': 'Order updated',
      'order.status.updated': 'Status changed',
      'order.cancellation': 'Order cancelled',
      'transaction.payment.refused': 'Payment refused',
      'cart.reminder': 'Cart abandoned',
    },
    outcomes: {
      planned: 'Message planned',
      duplicate: 'Already planned',
      no_message: 'No message for it',
      unusable: 'Not used',
    },
    dropped: (kind: string) => `Taken out of the queue: ${kind}`,
  },
  {
    lead: 'O que a Yampi avisou e o que aconteceu em seguida.',
    columns: ['Evento', 'Pedido', 'Recebido', 'Resultado'],
    none: 'Nenhum evento',
    noneHint: 'Se a loja já teve pedidos, confira o webhook no painel da Yampi.',
    nameless: 'Sem nome',
    names: {
      'order.created': 'Pedido criado',
      'order.paid': 'Pedido pago',
      'order.updated': 'Pedido atualizado',
      'order.status.updated': 'Status alterado',
      'order.cancellation': 'Pedido cancelado',
      'transaction.payment.refused': 'Pagamento recusado',
      'cart.reminder': 'Carrinho abandonado',
    },
    outcomes: {
      planned: 'Gerou mensagem',
      duplicate: 'Repetido',
      no_message: 'Sem mensagem prevista',
      unusable: 'Não aproveitado',
    },
    dropped: (kind) => `Saiu da fila: ${kind}`,
  },
)
