// What a message adds to its reason.
import type { Cause, Note } from '../../../domain/messages/kinds.ts'
import { bilingual } from './bilingual.ts'

export const causes = bilingual<Record<Cause, string>>(
  {
    paid: 'The buyer has already paid.',
    ordered: 'The buyer has already placed an order.',
    cancelled: 'The order was cancelled or refunded.',
    newer_status: 'The order has moved on to a newer status.',
    newer_cart: 'The buyer has a newer cart.',
    phone_changed: 'The order’s phone has changed.',
    choice_changed: 'The buyer changed their mind about getting messages.',
  },
  {
    paid: 'O cliente já pagou.',
    ordered: 'O cliente já fez um pedido.',
    cancelled: 'O pedido foi cancelado ou estornado.',
    newer_status: 'O pedido já passou para outra etapa.',
    newer_cart: 'O cliente tem um carrinho mais recente.',
    phone_changed: 'O telefone do pedido mudou.',
    choice_changed: 'O cliente mudou de ideia sobre receber mensagens.',
  },
)

export const notes = bilingual<Record<Note, string>>(
  {
    empty_text: 'Its text came out empty.',
    template_failed: 'Its text has an error. Fix it under Texts.',
    relay_fault: 'The relay could not process it.',
    undelivered: 'WhatsApp could not deliver it.',
    picture_refused: 'The picture was not accepted, so the text goes alone.',
    awaits_review: 'Meta has not approved its wording.',
  },
  {
    empty_text: 'O texto ficou vazio.',
    template_failed: 'O texto tem um erro. Corrija em Textos.',
    relay_fault: 'O relay não conseguiu processar a mensagem.',
    undelivered: 'O WhatsApp não conseguiu entregar.',
    picture_refused: 'A imagem não foi aceita, então o texto vai sozinho.',
    awaits_review: 'A Meta ainda não aprovou o texto.',
  },
)
