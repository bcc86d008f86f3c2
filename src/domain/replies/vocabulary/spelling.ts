/** Chat abbreviations and common misspellings, under the words that they stand for. */
export const shortForms = {
  'por favor': 'pf, pfv, pfvr, pfr, pff, porfavor, porfa, plmds, plmdds',
  'por que': 'pq',
  'para de': 'parade',
  please: 'pls, plz',
  obrigado: 'obg, obgd, obgda, obgdo, brigado, brigada, vlw, blz',
  thanks: 'thx, tks, ty',
  não: 'n, naum, nn, nau, noa',
  mensagem:
    'msg, msgs, msgm, msgn, msm, mens, msj, menssagen, mensagems, mensajem, mensajens, mesagem, mesagens, mensage',
  notificação: 'notif, notifs',
  você: 'vc, ce, u',
  vocês: 'vcs, ces',
  para: 'p, pra, pro',
  parar: 'prar, pararar',
  stop: 'stp, stpo, sotp, estop',
  quero: 'qro, qr, kero, qero, kro',
  que: 'q',
  vou: 'vo',
  bloquear: 'bloquia, bloquiar, bloquea',
  pix: 'pics, piks, pixs',
  de: 'd',
  mais: 'maiz',
  texting: 'txting',
  text: 'txt',
  texts: 'txts',
  nada: 'nd',
  hoje: 'hj',
  comigo: 'cmg',
  número: 'nro, nr, nmr, nmro',
  telefone: 'tel, fone',
  celular: 'cel',
  contato: 'ctt',
  whatsapp: 'zap, zapzap, whats, wpp, wats, watsap',
  cadê: 'kd, kde, kade, qd',
  quando: 'qnd, qdo, qndo, qando, cuando',
  quanto: 'qto, qnt, qnto',
  qual: 'ql',
  onde: 'aonde, ond, odne',
  chega: 'xega',
  chegar: 'xegar',
  muito: 'mto, mt',
  pedido: 'ped, pdd',
  código: 'cod',
  pagamento: 'pgto, pgt, pagto',
  também: 'tb, tbm',
  tudo: 'td',
  'de novo': 'dnv, denovo',
}

/** An unknown word that is one slip from one of these is read as it. */
export const keyWords = `mensagem, mensagens, notificações, avisos, receber, mandar, enviar, quero, número, lista,
  contato, descadastrar, descadastre, descadastra, unsubscribe, cancelar, remover, excluir, voltar, bloquear,
  denunciar, errado, pedido, encomenda, entrega, rastreio, rastreamento, rastrear, previsão, boleto, qrcode, código,
  chega, chegar, enviado, envie, manda, pagamento, quando`

export const stopWords = 'parar, pare, parem, sair, stop'

/** Words that lose the space after them: "naoquero". */
export const gluedWords = 'não, quero, parem, pare, para, me, meu, cadê'

/** Real words that would pass for a slip of the ones above. */
export const lookAlikes = `anda, banda, panda, mania, manga, manha, manta, envio, pagar, parte, pares, param, parei,
  parou, pai, pire, pane, pape, padre, pague, pede, are, care, rare, page, pure, spare, sarar, porém, pera, saiu,
  cair, air, hair, fair, pair, said, sar, top, shop, step, spot, post, receb(i|eu|em|a|o), mand(am|ou|ado), andar,
  envi(am|ou|ado|ada), quer, vista, pista, lisa, linda, conta, contrato, contado, cancel(ei|ou|ado|ada|am),
  volt(ou|am|o), soltar, votar, erra(r|ram|ados), era, pedid(a|os), perdido, medido, pedindo, entreg(ar|ue|am|ou|as),
  cheg(ou|am|ue|ada), cheia, checa, checar, quanto, dando, bloque(ado|ada|io|ei), denunci(o|a|ei|ado), anunciar,
  cadastr(ado|ada|ei|ou|ando|aram), massagem, montagem, boleta, avis(a|ou), números, remote, rastreia,
  encomend(ei|ar), precisão, revisão, merecer`
