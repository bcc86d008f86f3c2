export const threat = `(vou|vamos|irei|vai ser|serão|senão|ou|terei que|ter que|obrigad(o|a) a|
  quer que eu) ~ (bloquear|bloqueio|bloqueie|bloquead(o|a|os)|reportar), (eu|te|já) (bloqueio|bloqueei|bloquei),
  (bloquear|bloqueio|bloqueei|bloqueando) ~ (vocês|você|número|contato), bloqueando, ^ bloque(ado|ada|ados|ei),
  block $, (dar|dou|levar|leva|tomar) block, (quer|querem) ser bloquead*,
  (colocar|jogar|marcar|mandar) (no|para o) spam, (com|abrir) (um|uma|) (processo|ação),
  (fazer|registrar|abrir) (um|) (bo|b o), denunci(ar|o|a|ei|ado|ada|ados|ando|arei|e), bloquearei,
  report(ado|ados|ando|ei|o|arei), (como|por) spam, procon, reclame aqui, reclameaqui, anatel,
  (chamar|acionar|na|para) (a|) polícia, delegacia, (meu|minha|um) advogad(o|a), boletim de ocorrência,
  (na|à) justiça, pequenas causas, medidas (legais|judiciais|cabíveis), processar (vocês|a loja|a empresa),
  (vou|irei) (te|) processar, (will|l|gonna|going to|or i) ~ (block|report|sue), (blocking|reporting) (you|this),
  ^ (blocked|reported), as spam, voy a (bloquear|reportar)(|los|te), (los|te) bloqueo, (para|quer) ser bloquead*`

export const notAThreat = `(bloquear|bloqueio|bloqueando|bloqueado|bloqueei|block) ~ (cartão|pagamento|pix|compra|
  card), (cartão|banco|conta) ~ (bloquear|bloqueando|bloqueado|bloqueada)`

const PURCHASE = '(pedido|pedidos|compra|compras|encomenda)'
const PHONE = '(número|telefone|celular|whatsapp|contato|chip|linha)'

/** Says that whoever holds the phone is not the buyer. */
export const notTheBuyer = `(não|nunca|nem) (fiz|realizei|efetuei|reconheço) (esse|essa|este|esta|nenhum|nenhuma|
  tal|) ${PURCHASE}, não reconheço,
  (não|nunca|nem) (comprei|pedi|pedimos|compramos|encomendei|solicitei) (nada|coisa nenhuma|nenhum|nenhuma),
  nunca (comprei|ouvi falar), desconheço, não (comprei|pedi) (com|de) vocês,
  não (lembro|me lembro|recordo|me recordo) de ter (comprado|feito|pedido), não tenho (nenhum|nenhuma) ${PURCHASE},
  ${PURCHASE} não (é|são) (meu|minha|meus), não é (meu|minha) (esse|essa) ${PURCHASE}, não fui eu,
  não sou (cliente|essa pessoa|esse|essa|ele|ela|quem), meu nome não é, não me chamo, pessoa errada,
  (destinatário|destinatária|contato|cliente) errad(o|a),
  (não|nem) conheço (nenhum|nenhuma|ninguém|vocês|essa pessoa|essa loja|esse nome|ele|ela),
  (não|nem) sei (que loja|quem é|quem são|do que se trata|que pedido|de que pedido|que compra),
  ninguém ~ (com esse nome|chamad(o|a)), aqui não (tem|mora) (nenhum|nenhuma|ninguém),
  não tem (nenhum|nenhuma) ~ aqui, aqui não é (o|a|do|da),
  ${PHONE} ~ não (é|pertence) (mais|) (do|da|de|dele|dela|a|ao), ${PHONE} (agora|) é de outra pessoa,
  não é mais (dele|dela), (antigo|antiga) (dono|dona), (dono|dona) (anterior|antigo|desse|deste),
  (peguei|comprei) esse (número|chip), chip (é|) novo, (ele|ela) (trocou|mudou) de ${PHONE},
  (ele|ela) não (usa|tem) mais, faleceu, (usaram|usou|usando|cadastrou|cadastraram) (o|) meu (número|telefone),
  (usaram|usou|usando) (os|) meus dados, mensagem ~ para outra pessoa, número agora é meu,
  sabendo de (nenhum|nenhuma|) ${PURCHASE}, (mensagem|isso) não (é|era) para mim,
  (erraram|errou|confundiram|confundiu) (o|de|a) (número|pessoa|contato), (se enganaram|se enganou|me confundindo),
  wrong (person|contact),
  (didn t|didnt|did not|never|haven t) (order|ordered|buy|bought|place|placed) (anything|this|that|an order|any|from),
  not my order, (isn t|is not|s not) me, ^ (sorry|) this (isn t|is not), (número|persona) equivocad(o|a),
  se equivoc(ó|aron), no soy, no (hice|he hecho) ~ (pedido|compra), no (compré|pedí) nada, no conozco,
  meu nome é ~ não, ^ ~ eu lá (comprei|pedi), (é|né) meu não $`

/** May say the same, unless the mistake is in the order: "veio o número errado" is a shoe's size. */
export const mistake = `${PHONE} (está|tá|é|) (errado|incorreto|trocado), engano, não sou, ^ não é aqui,
  não (fiz|conheço) $, aqui é (o|a) ~ não, ^ (acho que|você|vocês|) (mandou|mandaram) errado, who (is|s) this,
  no (pedí|compré) eso, não fiz (o|a) ${PURCHASE} $, não (comprei|pedi|encomendei) (isso|isto|não),
  ^ (eu|) não (comprei|conheço) $, não conheço (o|a|esse|essa), ^ (oi|) quem é, ^ (que|qual) ${PURCHASE} $,
  que pedido é esse, (mandou|mandaram|enviaram|enviou) ~ (mensagem|número) errad(o|a), wrong number, not me`

export const buyersMistake = `veio, vieram, chegou, recebi o, calço, tamanho, cor, casa, rua, endereço, apartamento,
  cep, cpf, cartão, rastreio, nota, coloquei, digitei, informei,
  (comprei|pedi|cancelei|fiz|cliquei|paguei) ~ por engano, (vou|vai) receber, transportadora, entregador, bairro,
  a favor, sou (de|muito|bom|boa), engano meu, meu engano, marca, produto, tênis, sapato, troca(|r), size, address`
