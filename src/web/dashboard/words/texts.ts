import { bilingual } from './bilingual.ts'

export const texts = bilingual(
  {
    lead: 'Every message as it is worded now, with invented values. They are changed under “messages” in relay.yaml.',
    off: 'Off',
    atOnce: 'Due at once',
    after: (duration: string) => `Due after ${duration}`,
    beforeDeadline: 'Due before the Pix or the boleto runs out',
    empty: 'The text comes out empty, so nothing is sent.',
    situations: {
      pix: 'With Pix',
      boleto: 'With a boleto',
      new_code: 'With a new code',
      buy_again: 'When it cannot be paid',
      usual: 'Example',
      'no values': 'When details are missing',
    },
  },
  {
    lead: 'Cada mensagem como está escrita hoje, com dados fictícios. Para alterar, edite “messages” no relay.yaml.',
    off: 'Desativada',
    atOnce: 'Sai na hora',
    after: (duration) => `Sai depois de ${duration}`,
    beforeDeadline: 'Sai antes de o Pix ou o boleto vencer',
    empty: 'O texto fica vazio, e nada é enviado.',
    situations: {
      pix: 'Com Pix',
      boleto: 'Com boleto',
      new_code: 'Com código novo',
      buy_again: 'Quando não dá mais para pagar',
      usual: 'Exemplo',
      'no values': 'Quando faltam dados',
    },
  },
)
