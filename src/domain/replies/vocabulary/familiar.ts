/** The words in which people ask about an order or its payment, and the chat around the question. */
export const familiarWords = `
  oi oie olá opa ei eai bom boa dia tarde noite tudo bem por favor gentileza obrigado obrigada grato grata valeu
  desculpa desculpe incomodar licença
  gente pessoal moço moça amigo amiga querida querido mano cara prezados senhor senhora ok beleza então né hein k rs
  rsrs haha ah ai aí aqui lá sim não att
  o a os as um uma de do da dos das em no na nos nas num ao para por pelo pela com sem sobre até desde e ou mas que se
  só já ainda mais muito também porque pois
  eu me mim meu minha meus minhas você vocês te seu sua ele ela dele dela isso esse essa este esta desse dessa nesse
  nessa aquele algum alguma alguém nenhum nada mesmo certinho
  é era foi foram ser será seria está tá estou tô estava tava estão tem têm tenho tinha teria ter há faz faço fiz
  fizer fazer feito feita realizei vai vão vou ir vem vindo veio dá deu dar fica fico ficou
  cadê onde quando qual quais quanto quantos como hoje ontem anteontem amanhã agora logo antes depois semana passada
  passado próxima mês dias úteis hora horas horário tempo data cedo
  segunda terça quarta quinta sexta sábado domingo feira fim final natal aniversário presente casa menos média
  aproximadamente
  pode podem poderia poderiam podia posso possível consegue conseguem consigo consegui conseguiria quero queria
  gostaria preciso precisava precisando saber sabe sabem sei ver vê verificar conferir checar consultar olhar olha
  olhada vejo aviso perto longe
  dizer diz falar informar informa informem informação informações ajudar ajuda dúvida pergunta perguntar tirar
  curiosidade ansiosa ansioso ansiedade esperando aguardando aguardo espero
  pedido pedidos pedi encomenda encomendas encomendei compra compras comprinha comprinhas comprei pacote produto
  produtos mercadoria coisas item itens kit número site loja nome referente respeito último última
  entrega entregue entregam entregar chega chegam chegar chegará chegou chegando chegada recebo receber recebi sai
  sair saiu anda andam pé etapa fase caminho trânsito rota falta faltam demora demorar leva
  envi(a|am|ar|e|em|o|ado|ada|ou|aram) post(a|am|ar|ado|ada|agem|ou|aram) despach(a|am|ar|ado|ada|ou|aram)
  separad(o|a) faturado coletado mand(a|e|em|ar|am|ou|aram) pass(a|e|ar|ou) encaminh(a|ar)
  rastre(io|amento|ar|ia|ador) acompanh(ar|o|amento) código link status situação andamento posição paradeiro previsão
  prevista previsto prazo estimativa novidade(|s) notícia(|s) atualização correios transportadora
  confirm(ar|ada|ou|aram) aprov(ada|ou|aram) entrou certo caiu sistema saíram coletou preparação objeto cidade correio
  solicito
  atualiza uai oxe bah trem negócio cobrança paga repete concluo confirmed approved fue
  pix boleto qrcode code barras linha digitável copia cola copiar chave dados via pag(ar|o|uei|amento|ando) aprovado
  confirmado efetuar finalizar concluir reenvi(a|e|ar|em|o) ger(a|e|ar|o|ado|ei) emitir
  novo nova novamente outro outra vez atualizado perdi apaguei apagou sumiu fechei esqueci acabei acabou querer venceu
  vencido expirou expirado achei acho achando achar encontr(ei|o|ando|ar) apareceu
  mensagem conversa whatsapp email mail página tela aplicativo app banco celular pdf
  hi hello hey please thanks thank you i m s ve my me the an it its is was has have been be will can could would do
  does did not yet any there to of on for about with get got know like just still going
  where wheres when what how long order package parcel delivery delivered arrive arriving ship shipped shipping
  dispatched track tracking number update updates news way eta expected today
  send resend lost again expired need new pay payment tell check
  hola buenas buenos gracias mi el la del y ya dónde cuánto llega llegará paquete estado seguimiento salió enviaron
  puede pueden quiero necesito otra nuevo pago enlace`
  .trim()
  .split(/\s+/)
  .join(',')
