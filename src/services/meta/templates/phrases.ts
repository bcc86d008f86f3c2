// The few words that the relay adds to a store's text, where Meta asks for them.
import { type Locale, OPT_OUT_LINE } from '../../../domain/texts/locale.ts'

const en = {
  opening: 'Message from the store:',
  closings: [OPT_OUT_LINE.en, 'If you have any questions, just reply here.'],
  codeAlone: 'Send only the code',
  pix: {
    label: 'Pix code',
    copy: 'Copy Pix code',
    footer: 'Tap the button to copy the Pix code.',
    reply: 'Tap the button to get the Pix code alone.',
  },
  boleto: {
    label: 'Payment line',
    copy: 'Copy Boleto code',
    footer: 'Tap the button to copy the payment line.',
    reply: 'Tap the button to get the payment line alone.',
  },
  test: `*{{ store_name }}*
This is the test message that you asked for. The store's order notices are working.

To see here the texts that you test in the next 24 hours, reply to this message.`,
}

export const PHRASES: Record<Locale, typeof en> = {
  en,
  'pt-BR': {
    opening: 'Mensagem da loja:',
    closings: [OPT_OUT_LINE['pt-BR'], 'Se tiver alguma dúvida, é só responder por aqui.'],
    codeAlone: 'Receber só o código',
    pix: {
      label: 'Código Pix',
      copy: 'Copiar código Pix',
      footer: 'Toque no botão para copiar o código Pix.',
      reply: 'Toque no botão para receber só o código Pix.',
    },
    boleto: {
      label: 'Linha digitável',
      copy: 'Copiar código do boleto',
      footer: 'Toque no botão para copiar a linha digitável.',
      reply: 'Toque no botão para receber só a linha digitável.',
    },
    test: `*{{ store_name }}*
Esta é a mensagem de teste que você pediu. Os avisos de pedidos da loja estão funcionando.

Para ver aqui os textos que você testar nas próximas 24 horas, responda a esta mensagem.`,
  },
}
