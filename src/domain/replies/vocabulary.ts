/**
 * The phrases a reply is built from, by the role they play in it. The longest phrase wins, so "para de" is a verb
 * while "para" is a preposition. Accents and doubled letters do not matter here, nor in a reply.
 */
export const vocabulary = {
  // Verbs that end something, from the plainest to the most ambiguous.
  unsubscribe: `descadastrar, descadastra, descadastre, descadastrem, descadastro, descadastramento, descadastrado,
    descadastrada, desinscrever, desinscreva, desinscreve, desinscrevam, unsubscribe, unsubscribed, unsub, opt out,
    optout, opt me out, me deixa em paz, me deixe em paz, me deixem em paz, leave me alone`,
  stop: `parar, pare, parem, stop, stopall, para por favor, para com isso, para já, chega disso, p a r a r, p a r e,
    s t o p`,
  quit: `para de, para com, chega de, basta de, deixar de, deixe de, deixem de, deixa de, interromper, interrompa,
    interrompam, suspender, suspenda, suspendam, desativar, desative, desativa, desativem, encerrar, encerre, bloquear,
    bloqueie, cessar, cessem, dispenso, no more, sem mais, enough with, enough of, quit, cease, disable, turn off`,
  leave: `sair, s a i r, remover, me tira, me tire, me tirem, me tirar, me remove, me remova, me removam, me remover,
    me exclui, me exclua, me excluam, me excluir, me retire, me retira, me retirem, removido, removida, removed,
    remove me, take me off, take me out, get me off, delete me`,
  remove: `tirar, tira, tire, tirem, retirar, retira, retire, retirem, remove, remova, removam, excluir, exclui, exclua,
    excluam, apagar, apaga, apague, apaguem, deletar, deleta, delete, deletem, esquece, esqueça, esqueçam, take, leave`,
  cancel: 'cancelar, cancela, cancele, cancelem, cancelamento, cancel',
  enough: 'chega, basta, enough, end',
  resume: `voltar, volte, voltem, retomar, reativar, reative, recadastrar, start, restart, unstop, resume, subscribe,
    resubscribe, opt in`,

  // Verbs for what the store does, and what the buyer gets.
  send: 'mandar, mande, mandem, mandando, enviar, envie, enviem, enviando, disparar, send',
  // These may state a fact as well as give an order: "o site não envia mensagem".
  sends: 'manda, envia, sending',
  receive: 'receber, to receive, to get, receiving, getting',
  bother: `incomodar, incomode, incomodem, incomodando, perturbar, perturbe, perturbem, perturbando, importunar, encher,
    encher o saco, encher meu saco, me chamar, me chame, me chamem, me escrever, me escreva, me escrevam, contatar,
    contate, contatem, me procure, me procurem, me notificar, me avisar, entrar em contato, entre em contato,
    entre mais em contato, entrem em contato, entrem mais em contato, falar comigo, fale comigo, fale mais comigo,
    messaging, texting, spamming, contacting, bothering, disturb, text me, message me, contact me, bother me, spam me,
    text this number, message this number, contact this number`,

  // Objects.
  messages: `mensagem, mensagens, aviso, avisos, notificação, notificações, alertas, comunicação, comunicações,
    comunicados, recados, sms, spam, spams, envios, disparos, contato, ser contatado, ser contatada, ser incomodado,
    ser incomodada, message, messages, texts, notifications, notices, alerts, updates, be contacted, hear from you`,
  list: `lista, listas, lista de transmissão, lista de contatos, lista de envio, cadastro, inscrição, base,
    base de dados, contatos, mailing, list, mailing list, contact list, contacts, database`,
  myNumber: `meu número, meu contato, meu telefone, meu celular, meu whatsapp, meu nome, meus dados, este número,
    esse número, neste número, nesse número, my number, my phone, my phone number, my contact, my name, this number`,
  it: 'isso, isto, disso, essas coisas, porcaria, porcarias, merda, bosta, lixo, it, that stuff, this stuff, crap',
  more: 'mais, nada, tudo, anymore, more, anything, everything, again',
  shipping: 'envio, recebimento',
  order: `pedido, pedidos, compra, produto, produtos, encomenda, entrega, pacote, mercadoria, item, order, product,
    package, parcel, delivery`,
  bill: 'boleto, pix, cobrança, link, código, rastreio, invoice',

  // What narrows a request to a part of the messages.
  topic: `boletos, cobranças, promoção, promoções, promo, promos, promocional, promocionais, oferta, ofertas,
    propaganda, propagandas, publicidade, anúncios, marketing, cupom, cupons, novidades, lembrete, lembretes, áudio,
    áudios, email, emails, e mail, e mails, assinatura, promotions, promotional, offers, ads, coupons, reminders,
    newsletter, subscription`,
  limit: `só, somente, apenas, exceto, menos, a não ser, até, hoje, amanhã, depois, antes, quando, enquanto, tão, tanta,
    tantas, muita, muitas, repetida, repetidas, duplicada, duplicadas, errada, erradas, antigo, essa hora, esse horário,
    cedo, tarde, only, except, unless, until, today, after, before, so many, too many, so much, so often, duplicate,
    twice, late`,
  hours: `noite, madrugada, manhã, para de manhã, para de tarde, para de noite, fim de semana, fins de semana, domingo,
    domingos, sábado, por enquanto, night, weekends, for now`,

  // What stands before a verb and changes its force.
  not: 'não, nunca, jamais, nem, not, never, do not, don t, dont, no longer, no need',
  refuse: `não quero mais, não tenho interesse, não tenho mais interesse, sem interesse, não aguento mais, não autorizo,
    não autorizei, not interested, no thanks, não obrigado, não obrigada`,
  notReceive: 'não receber, não mais receber',
  want: `quero, queria, desejo, gostaria, prefiro, preciso, precisa, precisam, solicito, peço, exijo, aceito, como faço,
    como faz, como, want, wanna, wish, would like, i d like, need, how do i, how can i, how to`,
  can: `pode, podem, poderia, poderiam, posso, dá para, tem como, deve, devem, pedi, pedindo, falei, disse, mandei,
    querendo, pretendo, tentando, can, could, would, trying, said, asked, ask, told, mean, meant`,
  // A question, a condition or a statement: what follows is not being asked for.
  doubt: `se, caso, por que, vai, vão, vou, sem, ninguém, você não, loja não, ainda não, não quero mais parar,
    não quero mais sair, não quero mais que pare, não quero mais que parem, if, why, did, didn t, didnt, will, won t,
    wont, can t, cant, cannot, you do not, you don t, you dont, you never, you are not, you re not, am not, m not`,

  // Our own words, pasted back.
  footer: 'para não receber mais avisos responda parar, reply stop',

  // Small words, which count only by what comes after them.
  para: 'para',
  preposition: `de, da, do, das, dos, dessa, desse, desta, deste, dessas, em, no, na, nos, nas, nesse, nessa, neste,
    nesta, ao, aos, com, sobre, por, pelo, pela, mas, about, at, on, in, for, from, to, of, with, but`,
  conjunction: 'e, eu, já, ou, senão, porque, pois, que, estou, tô, i, m, am, and, or, because',
  article: `o, a, os, as, um, uma, essa, esse, essas, esses, esta, este, estas, estes, sua, suas, seu, seus, meu, minha,
    minhas, toda, todas, todos, nenhum, nenhuma, qualquer, tipo, ficar, fiquem, fique, ser, saber, fazer parte,
    participar, the, this, these, those, that, your, my, any, all, be, annoying, stupid, damn`,
  // Greetings, thanks, emphasis, and the two parties to the chat.
  courtesy: `por favor, favor, por gentileza, gentileza, pelo amor de deus, obrigado, obrigada, muito obrigado,
    muito obrigada, grato, grata, agradeço, desde já, pela atenção, valeu, desculpa, desculpe, oi, oie, olá, opa, ei,
    bom dia, boa tarde, boa noite, tudo bem, tudo bom, ok, tá, tá bom, beleza, sim, então, tchau, abraço, abraços, att,
    até mais, até logo, gente, pessoal, moço, moça, amigo, amiga, k, rs, rsrs, aff, pô, porra, caralho, que saco, agora,
    logo, urgente, imediatamente, de vez, de uma vez, de uma vez por todas, de novo, novamente, para sempre, toda hora,
    todo dia, o tempo todo, mudei de ideia, me, mim, comigo, você, vocês, loja, empresa, aqui, daqui, aí, whatsapp,
    celular, please, kindly, just, thanks, thank you, sorry, hi, hello, hey, okay, yes, de jeito nenhum,
    de forma alguma, mesmo, realmente, tenha, tenham, ótimo dia, boa semana, atenciosamente, very much,
    thank you so much, a lot, have a nice day, really, bye, good morning, good afternoon, good evening, good night, now,
    right now, immediately, ever, you, guys`,

  // Anything unknown, and phrases that only look like a request.
  other: `quero incomodar, queria incomodar, mais incomodar, incomodar vocês, bothering you, disturb you,
    não quero mais incomodar`,
}

export type Role = keyof typeof vocabulary

/** Chat abbreviations and common slips, under the words they stand for. */
export const shortForms = {
  'por favor': 'pf, pfv, pfvr, pfr, porfavor, porfa, plmds, plmdds',
  'por que': 'pq',
  please: 'pls, plz',
  obrigado: 'obg, obgd, obgda, obgdo, brigado, brigada, vlw, blz',
  thanks: 'thx, tks, ty',
  não: 'n, naum',
  mensagem: 'msg, msgs, msgm, msm, mens, menssagen, mensagems, mensajem, mensajens, mesagem, mesagens, mensage',
  você: 'vc, ce, u',
  vocês: 'vcs, ces',
  para: 'p, pra, pro',
  parar: 'prar, pararar',
  stop: 'stp, stpo, sotp, estop',
  quero: 'qro, qr, kero, qero',
  que: 'q',
  de: 'd',
  texting: 'txting',
  texts: 'txts',
  nada: 'nd',
  hoje: 'hj',
  comigo: 'cmg',
  número: 'num, nro, nr',
  telefone: 'tel, fone',
  celular: 'cel',
  contato: 'ctt',
  whatsapp: 'zap, zapzap, whats, wpp, wats',
}
