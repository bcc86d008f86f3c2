import { bilingual, countEn, countPt } from './bilingual.ts'

export const frame = bilingual(
  {
    product: 'Yampi WhatsApp Relay',
    sections: {
      overview: 'Overview',
      messages: 'Messages',
      replies: 'Replies',
      events: 'Events',
      import: 'Import',
      texts: 'Texts',
    },
    navigation: 'Sections',
    skip: 'Skip to content',
    switchStore: 'Switch store',
    chooseStore: 'Choose a store',
    logOut: 'Log out',
    back: 'Go back',
    pages: 'Pages',
    newest: 'Newest',
    older: 'Older',
    detail: 'Technical detail',
    more: (count: number) => `And ${countEn(count, 'more', 'more')}.`,
  },
  {
    product: 'Yampi WhatsApp Relay',
    sections: {
      overview: 'Resumo',
      messages: 'Mensagens',
      replies: 'Respostas',
      events: 'Eventos',
      import: 'Importar',
      texts: 'Textos',
    },
    navigation: 'Seções',
    skip: 'Pular para o conteúdo',
    switchStore: 'Trocar de loja',
    chooseStore: 'Escolha uma loja',
    logOut: 'Sair',
    back: 'Voltar',
    pages: 'Páginas',
    newest: 'Mais recentes',
    older: 'Anteriores',
    detail: 'Detalhe técnico',
    more: (count) => `E mais ${countPt(count, 'linha', 'linhas')}.`,
  },
)

export const login = bilingual(
  {
    title: 'Log in',
    token: 'Access token',
    submit: 'Log in',
    hint: 'Whoever set up the relay has the token: it is ADMIN_TOKEN, or the store’s own admin_token.',
    wrong: 'That token is not right. Check it and try again.',
    throttled: (seconds: number) => `Too many wrong tokens. Try again in ${countEn(seconds, 'second', 'seconds')}.`,
    closed: 'The dashboard is closed',
    howToOpen: 'ADMIN_TOKEN is not set. Set it to a secret of 16 characters or more, and restart the relay.',
  },
  {
    title: 'Entrar no painel',
    token: 'Token de acesso',
    submit: 'Entrar',
    hint: 'Peça o token a quem instalou o relay: é o ADMIN_TOKEN, ou o admin_token da loja.',
    wrong: 'Token incorreto. Confira e tente de novo.',
    throttled: (seconds) => `Muitas tentativas erradas. Tente de novo em ${countPt(seconds, 'segundo', 'segundos')}.`,
    closed: 'O painel está fechado',
    howToOpen: 'O ADMIN_TOKEN não foi definido. Defina um segredo de 16 caracteres ou mais e reinicie o relay.',
  },
)

/** What a page says after an action. */
export const done = bilingual(
  {
    paused: 'Sending is paused.',
    resumed: 'Sending has resumed.',
    retried: 'The message is back in the queue.',
    cancelled: 'The message was cancelled.',
    opted_in: 'Recorded: this buyer agrees to get messages.',
    opted_out: 'Recorded: this buyer will get no more messages.',
    kept: 'Recorded: the reply was no request to stop.',
    assigned: 'The reply now counts for this buyer.',
    dismissed: 'The reply was dismissed.',
    erased: 'This buyer’s data was erased.',
  },
  {
    paused: 'Envios pausados.',
    resumed: 'Envios retomados.',
    retried: 'A mensagem voltou para a fila.',
    cancelled: 'A mensagem foi cancelada.',
    opted_in: 'Registrado: este cliente aceita receber mensagens.',
    opted_out: 'Registrado: este cliente não vai mais receber mensagens.',
    kept: 'Registrado: a resposta não era um pedido para parar.',
    assigned: 'A resposta foi vinculada a este cliente.',
    dismissed: 'A resposta foi descartada.',
    erased: 'Os dados deste cliente foram apagados.',
  },
)
