const AGAINST = `(deix(a|e|em|ar) de|cancel*|tir(a|o|e|em|ar|ado|ada)|retirad*|remov*|remoção|exclu*|apag(a|ar|o|ue|
  uem)|delet*|elimin*|desativ*|inativ*|descontinu*|deslig*|desabilit*|bloque*|encerr*|finaliz*|suspen*|interromp*|
  interrup*|cess(ar|e|em|ação)|desist*|desconsider*|dispens*|recus*|livr(ar|e|em)|fora d(a|e|as|essa|essas)|menos|
  nada de|diminu*|reduz*|acab(ar|e|em) com|cease|remov(e|al)|fewer|less)`
const CONTACT = `(mensage*|avisos|notifica*|comunica*|lembrete*|propaganda*|marketing|lista|mailing|whatsapp|envios|
  meu número|meus dados|meu contato|contatos|contactos|texts|mensajes)`
const WRITING = `(mand(ar|e|em|a|arem|assem|ando)|envi(ar|e|em|a|arem|assem|ando)|receb(er|endo)|avis(ar|e|em|a)|
  lembr(ar|e|em|ada|ado)|cobr(ar|e|em|ando)|escrev*|cham(ar|e|em|a))`

/** The stems of a request, in an order or a tense that the grammar does not know. */
export const looseRequest = `${AGAINST} ~ ${CONTACT}, ${AGAINST} ~ (receber|recebimento) ~ ${CONTACT},
  (para|parar|chega) de (me|ficar|ficar me|) ${WRITING},
  (não|nunca|nem) ~ ${WRITING} (mais|nada|coisa|coisas|essas|esses),
  não ~ (quero|queria|desejo|gostaria|preciso|era para|é para) ~ ~ ${WRITING} (nada|mais|isso|mensage*),
  para não (receber|ser) ~ (mais|${CONTACT}), (sem|zero) (as|essas|mais|) ${CONTACT}, ${CONTACT} (mais|) não $,
  (mensagem|mensagens) não (pode|quero|por favor), ${WRITING} mais (nada|isso|) não`

/** The buyer misses our messages, or speaks of their own or of the order. */
export const innocent = `não (estou|tô|está|tá|consigo|consegui|vou|posso) (mais|) (receb*|mand*|envi*),
  (apaguei|excluí|deletei|cancelei), (minha|minhas) mensage*, (tir*|remov*|exclu*) (o|um|esse) (produto|item),
  tir* (uma|essa) dúvida, mensagem de erro, ^ por que`

/** Sends the store away, or complains of its messages, without quite asking. */
export const rebuff = `me erra, (tá|está|estão|tão) enchendo, me (esquec*|deixa trabalhar|deixa quieto),
  que eu existo, (vai|vão) encher, não (se|) cansa*, insistent*, fi(ca|que|quem) (quieto|quietos|quieta|na sua),
  ^ silêncio, zero interesse, ^ (de novo|outra vez) (isso|vocês|essa), ^ (parou|parô|parando) (parou|) $,
  (ir|vai|vão) parando, enough already, desmarquei, ^ (some|suma|sumam|xiu|xô) $, me deix(a|e|em) $,
  não quero (mais|) (saber|nada) $, não quero mais nada (com|de|da|dessa), me larga,
  (some|suma|sumam) (daqui|da minha), ^ vaza, sai (fora|daqui), cai fora, cala a boca, não enche,
  vai (se|te) (ferrar|foder|fuder|catar|lascar|danar), no cu, foda se, desapare(ça|çam|ce), adeus,
  lot(ar|ando) (o|) meu, (todo dia|toda hora) (isso|essa|vocês), quem mandou, want out, turn ~ off, ^ sem whatsapp,
  se não me ~ mais, vai (tomar no|à merda|para o inferno), vsf, vtnc,
  (mensagem|mensagens|avisos|notificações) (demais|toda hora|todo dia|o tempo todo), (muita|tanta|quanta) mensagem,
  (muitas|tantas) (mensagens|notificações), ^ (por favor|) sem (mensagem|mensagens|avisos|notificações|spam),
  (é|parece|que) spam, ^ spam, (seja|é) a última mensagem, quem (te|lhe|) (autorizou|deu meu|passou meu),
  (conseguiram|conseguiu|pegaram|pegou) meu número,
  (não|nunca) (me cadastrei|me inscrevi|autorizei isso|dei permissão|dei autorização|dei meu número), nunca autorizei,
  (não|nunca) (pedi|solicitei|aceitei) (para|) (receber|ser|mensagem|mensagens|essas mensagens),
  não (use|usem|utilize|utilizem) (mais|) (este|esse|meu|o meu) (número|whatsapp|contato|telefone),
  já pedi para tirar,
  (só|somente|apenas|prefiro|prefiro receber|prefiro acompanhar) (por|pelo|no) (email|e mail|site), whatsapp não,
  go away, get lost, (fuck|piss) off, too many (messages|texts), (is|s) spam, (never|didn t) (signed|sign) up,
  rather not (get|receive), no molest(en|ar), no (envíen|manden|escriban) más, (some|suma|sumam) do meu,
  pode (cortar|encerrar) $`
