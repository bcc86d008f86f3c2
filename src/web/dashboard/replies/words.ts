import { bilingual } from '../words/bilingual.ts'

export const repliesWords = bilingual(
  {
    title: 'Replies',
    lead: 'Clear requests to stop are handled by themselves. These need a person.',
    none: 'Nothing to decide',
    noneHint: 'A reply that may be a request to stop will wait here for you.',
    unsure: 'Unclear replies: marketing is held until you decide',
    whyUnsure: {
      wrong_number: 'It seems that this phone is not the buyer’s.',
      threat: 'The buyer may be about to block or report the number.',
      unclear: 'It may be about the messages, or about the order.',
    },
    stop: 'Stop all messages',
    keep: 'Keep sending',
    unmatched: 'Replies without a phone',
    unmatchedLead:
      'WhatsApp hid the sender’s number behind an id (LID). The relay keeps trying to match it; if you find the chat in WhatsApp, give its phone here.',
    readings: {
      stop: '(Asked to stop)',
      resume: '(Asked to get messages again)',
      unsure: '(An unclear reply)',
      stop_marketing: '(Switched offers off)',
      resume_marketing: '(Switched offers on)',
      keyword: '(Sent the opt-in keyword)',
    },
    whosePhone: 'The sender’s phone',
    assign: 'Match',
    dismiss: 'Dismiss without acting on it',
    moreWait: 'More replies are waiting. They appear as you decide these.',
  },
  {
    title: 'Respostas',
    lead: 'Pedidos claros para parar são atendidos automaticamente. Estes precisam de alguém da equipe.',
    none: 'Nada para decidir',
    noneHint: 'Quando uma resposta puder ser um pedido para parar, ela vai esperar por você aqui.',
    unsure: 'Respostas em dúvida: o marketing fica retido até você decidir',
    whyUnsure: {
      wrong_number: 'Parece que este telefone não é do cliente.',
      threat: 'O cliente pode estar prestes a bloquear ou denunciar o número.',
      unclear: 'Pode ser sobre as mensagens ou sobre o pedido.',
    },
    stop: 'Parar mensagens',
    keep: 'Continuar enviando',
    unmatched: 'Respostas sem telefone',
    unmatchedLead:
      'O WhatsApp ocultou o número de quem escreveu e mandou só um código (LID). O relay continua tentando identificar; se você achar a conversa no WhatsApp, informe o telefone aqui.',
    readings: {
      stop: '(Pediu para parar)',
      resume: '(Pediu para voltar a receber)',
      unsure: '(Resposta em dúvida)',
      stop_marketing: '(Desativou as ofertas)',
      resume_marketing: '(Reativou as ofertas)',
      keyword: '(Enviou a palavra-chave)',
    },
    whosePhone: 'Telefone de quem escreveu',
    assign: 'Vincular',
    dismiss: 'Descartar sem atender',
    moreWait: 'Há mais respostas esperando. Elas aparecem conforme você decide estas.',
  },
)

export const done = bilingual(
  {
    assigned: 'The reply now counts for this buyer.',
    dismissed: 'The reply was dismissed.',
  },
  {
    assigned: 'A resposta foi vinculada a este cliente.',
    dismissed: 'A resposta foi descartada.',
  },
)
