// Why a message did not leave, has not left yet, or cannot be retried or cancelled.
import type { Reason } from '../../../domain/messages/kinds.ts'
import type { Obstacle } from '../../../engine/outbox/staff.ts'
import { bilingual } from './bilingual.ts'

export const reasons = bilingual<Record<Reason, string>>(
  {
    opted_out: 'The buyer asked to get no messages.',
    no_opt_in: 'The store requires the buyer’s consent, and none is recorded.',
    invalid_phone: 'The phone at Yampi is missing or invalid. Fix it there, and the next update will be sent.',
    not_on_whatsapp: 'This phone has no WhatsApp.',
    superseded: 'It was no longer true: the order, the cart or the buyer’s choice had moved on.',
    expired: 'It could not leave in time, and would have been old news.',
    frequency_cap: 'The buyer had reached the week’s limit of marketing messages.',
    cancelled: 'It was cancelled by staff, or the settings leave this message out.',
    rejected: 'It was refused on its way to WhatsApp.',
    condition: 'The order did not meet this message’s condition.',
    holdout: 'The buyer is in the group that gets no reminder, to measure what reminders earn.',
  },
  {
    opted_out: 'O cliente pediu para não receber mensagens.',
    no_opt_in: 'A loja exige o consentimento do cliente, e não há nenhum registrado.',
    invalid_phone: 'O telefone na Yampi está vazio ou é inválido. Corrija lá, e a próxima atualização será enviada.',
    not_on_whatsapp: 'Este telefone não tem WhatsApp.',
    superseded: 'Deixou de fazer sentido: o pedido, o carrinho ou a escolha do cliente mudou antes do envio.',
    expired: 'Não saiu a tempo e perdeu a validade.',
    frequency_cap: 'O cliente já tinha atingido o limite semanal de mensagens de marketing.',
    cancelled: 'Foi cancelada pela equipe, ou as configurações deixam esta mensagem de fora.',
    rejected: 'O envio para o WhatsApp foi recusado.',
    condition: 'O pedido não atendia à condição desta mensagem.',
    holdout: 'O cliente está no grupo que fica sem lembrete, para medir quanto os lembretes rendem.',
  },
)

export const waits = bilingual(
  {
    notDue: (moment: string) => `Not due yet: it is scheduled for ${moment}.`,
    unsure: 'Held until someone decides on the buyer’s unclear reply.',
    paused: 'It waits because sending is paused.',
    channel: 'It waits because WhatsApp is not taking messages. It will leave by itself.',
    retry: (moment: string) => `The last try did not go through. The next is on ${moment}.`,
    turn: 'It waits its turn: messages leave at a pace that protects the number.',
    unconfirmed: 'The send was not confirmed. The relay is checking whether it left before sending it again.',
    neverConfirmed: 'It may or may not have arrived. Look at the chat in WhatsApp.',
  },
  {
    notDue: (moment) => `Ainda não é a hora: está agendada para ${moment}.`,
    unsure: 'Retida até alguém decidir sobre a resposta do cliente.',
    paused: 'Está esperando porque os envios estão pausados.',
    channel: 'Está esperando porque o WhatsApp não está aceitando mensagens. Vai sair sozinha.',
    retry: (moment) => `A última tentativa não deu certo. A próxima será em ${moment}.`,
    turn: 'Aguarda a vez: as mensagens saem em um ritmo que protege o número.',
    unconfirmed: 'O envio não foi confirmado. O relay está conferindo se ela saiu antes de reenviar.',
    neverConfirmed: 'Não foi possível saber se chegou. Confira a conversa no WhatsApp.',
  },
)

export const obstacles = bilingual<Record<Obstacle, string>>(
  {
    ...reasons.en,
    not_found: 'This store has no such message.',
    not_closed: 'This message is already queued or sent.',
    not_queued: 'This message has already left the queue.',
    cleared: 'This message’s phone and text are no longer kept.',
    cancelled: 'This kind of message is switched off in the settings.',
  },
  {
    ...reasons['pt-BR'],
    not_found: 'Esta loja não tem essa mensagem.',
    not_closed: 'Esta mensagem já está na fila ou já foi enviada.',
    not_queued: 'Esta mensagem já saiu da fila.',
    cleared: 'O telefone e o texto desta mensagem não estão mais guardados.',
    cancelled: 'Este tipo de mensagem está desativado nas configurações.',
  },
)
