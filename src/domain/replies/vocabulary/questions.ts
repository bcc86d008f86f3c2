const ORDER = `(pedido|pedidos|encomenda|encomendas|compra|compras|comprinha|comprinhas|pacote|produto|produtos|
  mercadoria|entrega|coisas|order|package|parcel|delivery|paquete|envío)`
const ARRIVES = `chega|chegam|chegar|chegará|chegando|chegada|entregue|entrega|entregam|entregar|recebo|receber|vem|
  llega|llegará|arrive`
const LEAVES = `sai|sair|envia|enviam|enviar|envio|enviad(o|a)|post(a|am|ar|ado|ada|agem)|despach(a|am|ar|ado|ada)|
  ship|shipped`
const LEFT = `saiu|(enviad|postad|despachad|separad|faturad|coletad)(o|a)|(envi|post|despach|mand)(ou|aram)|a caminho|
  em (trânsito|rota)|shipped|dispatched|salió|enviaron`
const CONFIRMED = `(pedido|compra|pagamento|order) ~ (confirmad(o|a)|aprovad(o|a)|confirmed|approved|entrou|passou|
  deu certo), (confirmou|confirmaram|aprovou|aprovaram|deu certo|caiu) ~ (pedido|compra)`
const TRACKING = '(rastreio|rastreamento|rastrear|rastreia|rastreador|tracking|track|seguimiento|rastreo)'

/** Asks where the order is, with or without a question mark. */
export const statusQuestion = `(cadê|where|wheres|dónde) ~ ${ORDER}, onde (que|é que|eu|será que|) (está|tá|estão|tão|
  anda|andam|vejo|se encontra|foi) (o|a|os|as|) (meu|minha|meus|minhas|) ${ORDER}, onde (o|a|) (meu|minha) ${ORDER},
  (vejo|ver|saber) onde (ele|ela|) (está|tá|anda), (verificar|consultar|conferir|checar|ver|olhar|olhada) (o|a|no|
  na|) (meu|minha|) (pedido|encomenda|compra|entrega), (demora|leva|falta) (quanto|quantos), ${ORDER} ~ (cadê|onde),
  cadê (o|a|os|as|) (meu|minha|meus|minhas), (quando|que dia|qual dia|qual o dia|que horas|qual a data|qual data|
  when) ~ ~ (${ARRIVES}|${LEAVES}), (${ARRIVES}|${LEAVES}) ~ (quando|que dia|que horas) $,
  (quanto tempo|quantos dias|how long|cuánto) ~ ~ (${ARRIVES}|${LEAVES}|demora|falta|leva|tarda),
  (falta|faltam|demora) (muito|quanto|quantos) ~ (${ARRIVES}), (tem|alguma|qual|qual a|qual é a) previsão,
  previsão (de|da|do|para) ~ (${ARRIVES}|${LEAVES}|pedido),
  como (está|tá|anda|vai|andam|estão|ficou) ~ (meu|minha|meus|minhas|pedido|entrega|envio),
  (status|situação|andamento|posição|paradeiro|estado) ~ ${ORDER}, order status, em que (pé|etapa|fase),
  e (o|a|) (meu|minha) ${ORDER} $, ^ e (o|a) ${ORDER} $, (saber|informação|informações|notícia|notícias|novidade|
  novidades|atualização|update|updates|news) (sobre|do|da|de|on|about) ~ ${ORDER},
  (como|onde|quero|queria|consigo|posso|para) ~ ~ (acompanhar|acompanho|rastrear|rastreio),
  (rastrear|acompanhar|track) (meu|minha|o meu|a minha|my|) ${ORDER},
  ^ (código|código de|código do|link de|link do|o|) ${TRACKING} $, ^ (código|link|número) (de|do) ${TRACKING},
  ^ (${TRACKING}|status) (do|da|number|code), (está|tá) onde $, em (que|qual) (cidade|lugar) (está|tá),
  (vejo|acho|encontro) ~ ${TRACKING}, como (está|tá) o (andamento|status), (recebo|chega) que dia, me atualiz*,
  quantos dias (ainda|faltam), ^ (e|e aí) (o|a|) (meu|minha) ${ORDER} (hein|aí|moça|moço|gente),
  ^ (vocês|) já (despacharam|enviaram|postaram|mandaram) $, (meu|minha) ~ já (está|tá) (vindo|a caminho),
  ^ ~ foi enviado ou`

/** Asks it only in a question or a request: "já foi enviado?", "me passa o rastreio". */
export const statusTopic = `${TRACKING}, ${LEFT}, previsão, prazo, status, código (dos|do) correios,
  (vai|vão) demorar, demora muito, falta muito, (chega|chegam|chegar|chegando|vem|sai) (hoje|amanhã|essa|esta|ainda|
  até|antes|logo|quando|semana|na|no|em), (está|tá) (chegando|vindo|perto|longe),
  (com a|na|nos|no) (transportadora|correios|correio), já foi $, entregam (hoje|amanhã),
  (vai|vão) (chegar|enviar|postar|sair|ser enviado|ser entregue), (alguma|tem) (novidade|notícia|atualização),
  data (de|da) entrega, ^ (oi|olá|e|) (o|a|) (meu|minha) ${ORDER} $, nada (do|da) ~ ${ORDER}, ^ cadê $,
  onde (está|tá|anda) $, on (its|the) way, eta, ${CONFIRMED}, acompanhamento, (número|código) do objeto,
  data (prevista|para|estimada), (já|) tem (o|) código, (coletou|coletaram|saíram|preparação|separação),
  (com os|para o|para os) (correio|correios), (está|tá) na minha cidade`

export const inquiry = `qual, cadê, saber, sabe, sabem, será, ver se,
  (manda|mande|mandar|mandem|passa|passe|passar|envia|envie|reenvia|reenviar|informa|informar),
  (quero|queria|preciso|gostaria|solicito|perdi), por (favor|gentileza), can i, tem (o|algum|código|rastreio),
  não (recebi|achei|veio|tenho|encontrei) ~ (código|link|rastreio),
  ^ (oi|olá|) já (foi|saiu|enviaram|postaram|despacharam|mandaram), please, need, send, what, has`

const CODE = `(pix|boleto|cobrança|(negócio|coisa) de pagar|qrcode|código de barras|linha digitável|copia e cola|
  copia cola|(link|código|chave|dados) (de|do|para|para o) (pagamento|pagar)|payment (link|code)|(link|código|
  enlace) de pago)`

export const paymentQuestion = `(segunda|2|2a) via, (passa|manda|qual|envia) (a|) chave, (quero|queria|
  gostaria de) (pagar|fazer o pagamento|efetuar o pagamento) (agora|o pedido|meu pedido|) $,
  pagar ~ (mandar|manda|enviar|envia) (de novo|novamente),
  (como|onde) (eu|que|é que|) (faço para|faz para|posso|consigo|) (pagar|pago|paga),
  como (concluo|finalizo|faço|efetuo) o pagamento, não paguei ~ como, how (do|can) i pay,
  ^ (oi|olá|o|código|código do|chave|) ${CODE} (copia e cola|) $, (quero|vou|para) pagar ~ ~ (código|link),
  (código|link) ~ ~ (pagar|paga|copiar)`

export const paymentTopic = CODE

export const sendRequest = `(manda|mande|mandar|mandem|passa|passe|passar|envia|envie|enviar|enviem|gera|gere|gerar|
  gero|emitir|encaminha|encaminhar), reenvi(a|e|ar|em|o), (cadê|qual|onde),
  (perdi|fechei|apaguei|sumiu|venceu|vencido|expirou|expirado), (de novo|novamente|outro|novo|outra vez|atualizado),
  (preciso|quero|queria|gostaria) (do|da|o|a|de um), me (dá|vê|arruma), por favor,
  não ~ (recebi|achei|acho|achando|encontrei|encontro|encontrando|chegou|veio|apareceu|copiar), resend, send, lost,
  again, expired, need, where, please, repet(e|ir|a), por gentileza, solicito, ^ tem (o|a), pásame, envíame, mándame`
