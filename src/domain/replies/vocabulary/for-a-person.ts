const complaint = `enrolad*, nem (postam|enviam|mandam),
  absurd(o|a), vergonha, palhaçada, descaso, desrespeito, respeito (com|ao), péssim(o|a), horrível,
  ridícul(o|a), golp*, calot*, picaret*, mentir*, safad*, fraude, ladr(ão|ões), enganad(o|a), enrola(ndo|ção),
  reclama(r|ção), decepcionad(o|a), chatead(o|a), insatisfeit(o|a), indignad(o|a), cansad(o|a), cansei, porra, merda,
  caralho, droga, pqp, lixo, bosta, inferno, atras(o|ado|ada|ou|ando|ados), demora (é|toda|demais),
  (que|muita|tanta|essa) demora, demorando, demorou, (passou|fora|estourou|venceu|acabou) (do|o) prazo,
  prazo ~ (passou|venceu|acabou|estourou|era|expirou), era para (ter|chegar), (deveria|devia) ter,
  até (agora|hoje) (nada|não), e nada $, (faz|há|fazem|mais de) (quase|) (um|dois|três|#) (mês|meses),
  (faz|há|fazem|mais de) (#|duas|três) semanas, mais de # dias, (um mês|semanas) (esperando|e), ninguém, sem resposta,
  parad(o|a), parou, travad(o|a), retid(o|a), extravi(ado|ada|ou|o), roubad(o|a), taxa(|d(o|a)), alfândega,
  problema(|s), erro, errad(o|a|os|as), inválido, incorreto,
  não ~ (funciona|funcionou|funcionando|abre|atualiza|atualizou|atualizando|anda|mexe|muda|existe|consta|aceita|
  reconhece|localiza), (consta|diz|aparece|marcado|marcou|dizendo|fala|mostra|está) ~ entregue, quebrad(o|a), defeito,
  danificad(o|a), amassad(o|a), rasgad(o|a), falt(ou|ando|aram), incomplet(o|a), (só|apenas) (veio|chegou|recebi),
  (veio|chegou|recebi) (só|apenas), restante, resto, outr(o|a) (item|parte|peça), por que, urgente, broken, damaged,
  wrong, missing, late, delayed, stuck, ridiculous, unacceptable, scam, says delivered, roto, retraso,
  # dias (e|sem|esperando), paguei ~ e vocês, arretad*, brav(o|a), irritad*, raiva,
  não (foi|está|tá) (confirmad*|aprovad*), (faz|há) (tempo|muito), (faz|há|fazem) # dias, resposta, veio com, voltou,
  voltando, para quem`

const change = `cancel(ar|a|e|em|o|ei|ado|ada|amento|), desist(i|o|ir|ência), estorn(o|ar|a|ado|em), reembols(o|ar),
  devol(ver|ução|vido|vam|vi|ve), dinheiro, troc(ar|a|o|as), troquei (o|a|de casa|de cidade), mud(ar|a|ei|ou|ança),
  alter(ar|a|e|ação),
  corrig(ir|e), endereço, cep, rua, portaria, porteiro, vizinh(o|a),
  (pode|podem|favor|para|é) deixar* (na|no|com|lá|aí|o|a), (o|do|com o) entregador (não|foi|veio|passou|disse),
  colocar, de volta,
  retir(ar|ada|o), buscar, agendar, reagendar, adiantar, antecipar, agilizar, segurar, adicionar, incluir,
  acrescentar, (pode|podem|podia|dá para|tem como|consegue|conseguem) (me|) entregar, não (vou|vai) (estar|ter),
  viajar, não (quero|precisa|manda|mande|envie), refund, return, exchange, change, address, cambiar, dirección, errei,
  tir(a|e|ar) (um|uma|o) (item|produto|dos|das), (tir(a|e|ar)|remov*|exclu*) ~ (do|da) (meu|minha|) (pedido|compra),
  (bot(a|ar)|coloca) mais, número da casa, não estarei, (tem como|pode|dá para) chegar,
  (para o|para|no) meu (email|e mail), reais, que entregue, favor entregar, escolher`

const otherSubject = `estoque, reposição, repor, coleção, lançamento, disponível, tamanho, cor, frete, preço, valor,
  custa, desconto, cupom, promoção, brinde, cashback, garantia, nota, nf, cnpj, cpf, cartão, parcel(ar|a|as|ado),
  juros, senha, cadastro, catálogo, loja física, onde fica, se eu (comprar|pedir|fizer|pagar),
  (quero|queria|vou) (comprar|fazer (um|uma|outro|outra)),
  (prazo|entrega|entregam) (para|em) (o|a|) (minha|meu|) (cidade|região|estado|interior), prazo de entrega para,
  vocês (têm|vendem) (esse|essa|outro|outra), atendente, humano, pessoa, gerente, falar, ligar, liga,
  (pedido|compra|encomenda) (da|do|de) (minha|meu) (mãe|pai|irmã|irmão|amiga|amigo|marido|esposa|filho|filha), stock,
  invoice, discount, human, agent, antes de (fechar|comprar|pedir|finalizar), pensando em, (vem|vai) com, cuesta,
  cost, if i (order|buy), não comprei, chega mais (desse|dessa|disso), (posso|dá para) pagar ~ (na|no|em|com),
  (faz|fazem|tem) entrega, vocês (entregam|enviam) (em|para|no|na|aqui), (vem|vai) embalad*, nunca, como funciona`

const notAsking = `obrigad(o|a) (pelo|por mandar o|por enviar o) (rastreio|código|link|pix|boleto|envio),
  quando (chegar|receber|sair|enviar|enviarem|for) ~ (aviso|avisa|avise|avisem|falo|mando|conto|avalio|posto),
  (avisa|avise|avisem|aviso) quando, ^ (já|) (chegou|recebi), acabou de chegar,
  já (recebi|chegou) (o|a|meu|minha|aqui), vou (acompanhar|rastrear|aguardar), adorei, amei, (vi|achei) (aqui|que),
  thanks for, quando (chega|chegar) (eu|te|já), (saiu|enviado|postado|aprovado|confirmado) (obrigad(o|a)|valeu),
  que bom, tomara, sei que, vi que, (aguardo|esperar) (a entrega|chegar), agradecer, elogiar, avaliar, chegou antes,
  receber quando chegar`

/** Anything here sends the reply to a person, whatever else it asks. */
export const needsAPerson = [complaint, change, otherSubject, notAsking].join(',')

/** The buyer has paid, is telling rather than asking, or wants another way to pay. */
export const notAboutPaying = `(já|eu|que) (paguei|fiz o (pix|pagamento)|mandei|enviei),
  ^ (oi|olá|bom dia|boa tarde|boa noite|) (paguei|fiz o (pix|pagamento)|mandei|enviei),
  acabei de (pagar|mandar|enviar|fazer o pix), (está|tá|foi|já) pago, comprovante, (pix|pagamento|boleto) ~ caiu,
  caiu o, compens(ou|ar|a|ado), confirm(ou|ar|a|ado|ação), aprovad(o|a), debit(ou|ado), cobra(do|da|ndo|ram),
  (vou|posso) (te|) (mandar|enviar|passar|fazer), (minha chave|meu pix é), aceita(|m), (em|ao) (vez|invés), no lugar,
  prefiro, (pix|boleto) ~ ~ (por|no|com) (pix|boleto), outro (dia|banco), (quando|que dia) (vence|expira), vencimento,
  paid`
