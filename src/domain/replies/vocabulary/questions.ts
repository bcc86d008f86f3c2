const ORDER = `(pedido*|encomenda*|compra|compras|comprinha*|pacote|produto*|mercadoria|entrega|envio|coisas|order|
  package|parcel|delivery|paquete)`
const TRACKING = '(rastre*|acompanhamento|tracking|track|seguimiento|status|andamento|previsão)'
const ARRIVES = `(chega|chegam|chegar|chegará|chegando|chegada|entrega|entregar|entregam|entregue|recebo|vem|vindo|
  arriv*|coming|getting here|passa aqui|bate aqui|llega|llegará)`
const LEAVES = `(sai|sair|enviam|envio|post(a|am|ar|agem)|despach(a|am|ar)|(vão|vai|vocês) (mandar|enviar|mandam)|
  ship|ships)`
const WHEN = `(quando|que (dia|horas)|qual (dia|data|o dia|a data)|(dizer|saber|informar) (o|a) (dia|data)|tem data|
  whens|
  quanto tempo|quantos dias|when|how long)`
const SOON = '(hoje|amanhã|ainda|logo|semana|até|a tempo|antes d(o|a|e)|today|tomorrow)'
const LEFT = `(saiu|saíram|(enviad|postad|despachad|separad|faturad|coletad|embalad)(o|a)|(envi|mand|post|despach|
  colet|embal|separ)(ou|aram|arão)|shipped|dispatched|sent|salió|enviaron)`

/** The buyer speaks of what they bought, so an unknown word is likely a product or a name. */
export const ownOrder = 'meu, minha, meus, minhas, pedido, encomenda, comprei, pedi, fiz, paguei, my, mi'

/** Asks where the order is, with or without a question mark. */
export const statusQuestion = `(cadê|where|wheres|dónde) ~ ${ORDER}, (${ORDER}|meu|minha) ~ (cadê|(está|tá) onde),
  cadê (o|a|os|as|) (meu|minha|meus|minhas),
  onde ~ (está|tá|estão|tão|anda|andam|se encontra|vejo) (o|a|os|as|) (meu|minha|meus|minhas|${ORDER}),
  onde ~ (está|tá|anda) (para mim|) $, ^ (está|tá) onde,
  como (está|tá|anda|vai|andam|estão|ficou) ~ (meu|minha|meus|minhas|pedido|entrega|envio),
  em (que|qual) (pé|etapa|fase|cidade|lugar|status), (status|situação|andamento|posição|paradeiro|estado) ~ ${ORDER},
  (saber|informaç*|notícia*|novidade*|atualiz*|update*|news) (sobre|do|da|de|on|about) ~ ${ORDER},
  (verificar|consultar|conferir|checar|ver|olhar|olhada|rastrear|acompanhar|localizar|track) (o|a|no|na|) (meu|minha|
  my|) ${ORDER}, (como|onde|quero|queria|consigo|posso|para) ~ ~ (acompanhar|acompanho|rastrear),
  (demora|leva|falta) (quanto|quantos), quantos dias (ainda|faltam), when ~ (get|receive) my,
  ^ (oi|olá|e aí|) e (aí|) (o|a|) (meu|minha|) ${ORDER} (hein|aí|moça|moço|gente|) $,
  ^ (código|link|número|o|) (de|do|) ${TRACKING}, order status, alguma (novidade|notícia|atualização),
  (notícia*|novidade*|algum sinal) (do|da|dos|das) (meu|minha|meus|minhas),
  ${ORDER} ~ como (está|tá|anda) $, localização ~ ${ORDER}, (meu|minha) ~ (está|tá|anda) por onde,
  chega quando $, ^ (chega|vem) (hoje|amanhã|essa semana|esta semana) ou, estimativa ~ (quando|entrega|chegada),
  (qual|que) dia ~ (esperar|aguardar) o (entregador|carteiro|motoboy), andamento da remessa`

/** Asks it only beside a question mark or an inquiry: "já foi enviado?", "me passa o rastreio". */
export const statusTopic = `${TRACKING}, ${WHEN} ~ ~ (${ARRIVES}|${LEAVES}),
  (${ARRIVES}|${LEAVES}) ~ (${WHEN}|${SOON}), (está|tá) (chegando|vindo), (vai|vão) (chegar|enviar|postar|sair),
  ${LEFT}, previst(o|a), prazo, demora, demorar, (falta|faltam) (muito|quanto), (devo|vou) receber,
  ^ (tem|) (novidade*|notícia*|atualização) $, a caminho, em (trânsito|rota|preparação|separação),
  (com a|com o|com os|na|no|nos|para o|para os) (transportadora|correio|correios|carteiro|entregador),
  (está|tá) na rota, já (estão|tão) (vindo|chegando), ${ORDER} já deixou, (meu|minha) já foi, (está|tá) (perto|longe|na minha cidade),
  já foi $, (código|número) (dos|do) (correios|objeto), tem (o|) código, ^ (oi|olá|) (o|a|) (meu|minha) ${ORDER} $,
  nada (do|da) ~ ${ORDER}, ^ cadê $, on (its|the) way, eta,
  (pedido|compra|pagamento|order) ~ (confirmad*|aprovad*|confirmed|approved|entrou|passou|deu certo),
  (confirmou|confirmaram|deu certo|caiu|receberam) ~ (pedido|compra), aprov(ou|aram),
  (dia|data) (da|de|do) (entrega|chegada|envio|recebimento), liberad(o|a) para (o|) (envio|entrega),
  já (foi|seguiu) (o|a|para|para o|para a) (meu|minha|) (${ORDER}|correio|correios), seguiu viagem, código ~ ~ correios,
  ${ORDER} ~ já (está|tá|chegou) em, já (está|tá|chegou) em ~ ${ORDER} $`

export const inquiry = `quando, qual, cadê, onde, como, quanto, quantos, que (dia|horas), saber, sabe, sabem, será,
  (ver|confirmar) se, me (vê|dá), alguma, mand(a|e|ar|em), pass(a|e|ar), envi(a|e), reenvi*,
  encaminh*, inform(a|e|ar|em), quero,
  queria,
  preciso, gostaria, solicito, perdi, favor, gentileza, tem (o|algum|código|rastreio|previsão|data),
  não (recebi|achei|veio|tenho|encontrei) ~ (código|link|rastreio), já (foi|está|tá|${LEFT}), ${LEFT} ~ (já|ou), when,
  what, how, has, can i, please, need, send, cuánto`

const CODE = `(pix|boleto|qrcode|chave|código de barras|linha digitável|copia (e|) cola|(link|enlace|código|codiguinho|
  dados|
  negócio) (de|do|para|para o) (pagamento|pagar|paga|pago)|payment (link|code))`

/** Asks for the way to pay, whatever else stands around it. */
export const paymentQuestion = `(segunda|2|2a) via,
  ^ (oi|olá|) (e|tem|) (o|a|) (código|) (do|) ${CODE} (copia e cola|) $,
  (como|onde|cadê) ~ (pagar|pago|paga|o pagamento), (pagar|paguei) ~ (como|cadê),
  (quero|queria|gostaria de|posso|dá para|consigo) (pagar|fazer o pagamento|efetuar o pagamento) (agora|ainda|
  o pedido|meu pedido|) $, how (do|can) i pay, pagar ~ ~ (código|link),
  (código|link|pix|boleto) ~ (para|de) (eu|) (pagar|copiar), pagar ~ (mandar|manda|enviar|envia) (de novo|novamente),
  reenvi* (a cobrança|o pagamento), ^ (um|) (novo|outro) código (do|) (pix|boleto) $,
  quero pagar ~ (manda|envia|passa), pagar ~ como faço $, pagamento ~ ~ como (devo|posso|faço),
  não paguei ~ (mand*|envi*|reenvi*|pass*) o código`

/** Asks for it only beside a request to send it. */
export const paymentTopic = CODE

export const sendRequest = `mand(a|e|ar|em), pass(a|e|ar), envi(a|e|ar|em), reenvi*, ger(a|e|ar|o), emitir, encaminh*,
  reencaminh*, repet*, bota, joga, cadê, qual (é|seria|) (o|a|) (pix|boleto|chave|código|link|número|linha), onde,
  perdi, fechei, apaguei, sumiu, venc(eu|ido), expir(ou|ado), (pix|boleto) (de novo|novamente) $,
  ^ (um|) (novo|outro) (pix|boleto) $, outra vez, atualizado, (preciso|quero|queria|gostaria) (do|da|o|a|de um),
  solicito, me (dá|vê|arruma), favor, gentileza,
  não ~ (recebi|achei|acho|achando|encontr*|chegou|veio|apareceu|copiar), resend, send, lost, again, expired, need,
  where, please, necesito, pásame, envíame, mándame, receber (de novo|novamente)`
