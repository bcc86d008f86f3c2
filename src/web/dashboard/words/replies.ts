import { bilingual } from './bilingual.ts'

export const replies = bilingual(
  {
    lead: 'Clear requests to stop are handled by themselves. These need a person.',
    none: 'Nothing to decide',
    noneHint: 'A reply that may be a request to stop will wait here for you.',
    unsure: 'Unclear replies: marketing is held until you decide',
    stop: 'Stop all messages',
    keep: 'Keep sending',
    unmatched: 'Replies without a phone',
    unmatchedLead:
      'WhatsApp hid the sender’s number behind an id (LID). The relay keeps trying to match it; if you find the chat in WhatsApp, give its phone here.',
    readings: { stop: '(Asked to stop)', resume: '(Asked to get messages again)', unsure: '(An unclear reply)' },
    whosePhone: 'The sender’s phone',
    assign: 'Match',
    dismiss: 'Dismiss without acting on it',
    moreWait: 'More replies are waiting. They appear as you decide these.',
  },
  {
    lead: 'Pedidos claros para parar são atendidos automaticamente. Estes precisam de alguém da equipe.',
    none: 'Nada para decidir',
    noneHint: 'Quando uma resposta puder ser um pedido para parar, ela vai esperar por você aqui.',
    unsure: 'Respostas em dúvida: o marketing fica retido até você decidir',
    stop: 'Parar mensagens',
    keep: 'Continuar enviando',
    unmatched: 'Respostas sem telefone',
    unmatchedLead:
      'O WhatsApp ocultou o número de quem escreveu e mandou só um código (LID). O relay continua tentando identificar; se você achar a conversa no WhatsApp, informe o telefone aqui.',
    readings: { stop: '(Pediu para parar)', resume: '(Pediu para voltar a receber)', unsure: '(Resposta em dúvida)' },
    whosePhone: 'Telefone de quem escreveu',
    assign: 'Vincular',
    dismiss: 'Descartar sem atender',
    moreWait: 'Há mais respostas esperando. Elas aparecem conforme você decide estas.',
  },
)
