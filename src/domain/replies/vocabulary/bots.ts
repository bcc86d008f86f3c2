const TYPE = `(digite|digitar|responda|responder|envie|enviar|escreva|tecle|reply|type|text|send|escribe|responde|
  envía)`
const KEY = `(com|apenas|with|a palavra|com a palavra|the word|la palabra|a opção|o número|)
  (sair|parar|pare|stop|cancelar|encerrar|descadastrar|remover|voltar|menu|baja|salir|unsubscribe|end|#)`
const PURPOSE = 'para|se|caso|to|if|si'

/** "Digite SAIR para…", and "Para…, digite SAIR". */
export const instructions = `${TYPE} ${KEY} (${PURPOSE}|a qualquer momento|at any time|anytime),
  (${PURPOSE}) ~ ~ ~ ~ ${TYPE} ${KEY}, (digite|tecle) ${KEY}, (para|caso) (deixar|não|sair) ~ ~ mande ${KEY},
  não (deseja|quer) (mais|) receber ~ ${TYPE} ${KEY}, para ~ ~ ~ (clique|acesse|toque)`

export const ownFooter = 'para não receber mais avisos responda parar, to get no more messages reply stop'

/** What away messages and assistants say. */
export const automatic = `^ (mensagem|resposta) automática, é uma (mensagem|resposta) automática,
  atendimento automático, (assistente|atendente) virtual, (agradece|agradecemos) ~ (contato|mensagem),
  obrigad(o|a) por (entrar em contato|nos contatar), como (podemos|posso) (te|lhe|) ajudar,
  (retornaremos|responderemos|retornarei|responderei|atenderemos), (retorno|respondo) (assim que|em breve),
  nosso horário de (atendimento|funcionamento), fora do (nosso|) horário de atendimento,
  (estou|estamos) (ausente|ausentes|indisponível|indisponíveis|fechados), não estamos disponíveis,
  seja (muito|) bem vind(o|a), (escolha|selecione|digite) ~ (opção|opções), recebemos (a|) sua mensagem,
  (nossos|nossas) atendentes, menu (principal|anterior), (automated|automatic|auto) (message|reply|response),
  out of (the|) office, (thanks|thank you) for contacting, get back to you, how can (we|i) help,
  (mensaje|respuesta) automátic(o|a), gracias por (comunicarte|contactarnos)`

/** What a person says, and a bot does not. */
export const personal = `parem, não quero mais, respondi, mandei, digitei, já pedi,
  me (tira|tire|tirem|remova|removam|exclua|excluam), meu número, vou (bloquear|denunciar), i (already|replied),
  my number`
