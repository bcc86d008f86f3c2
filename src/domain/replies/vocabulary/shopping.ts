/** Shows that a reply is about the purchase. */
export const shopping = `pedido*, compr*, encomenda*, produto*, item, itens, pacote*, embalage*, caixa, presente,
  estoque, modelo, peça*, tamanho*, cor, cores, entreg*, correio*, transportadora*, frete, rastre*, código, prazo,
  endereço, cep, casa, rua, bairro, portaria, porteiro, vizinh*, campainha, agência, pag*, pix, boleto, cartão,
  parcel*, dinheiro, valor, preço, caro, desconto, cupom, estorn*, reembols*, devol*, troc*, nota, cpf, garantia,
  comprovante, aparelho, site, link, senha, foto*, vídeo, esperar, demor*, atras*, hoje, amanhã, ontem, order,
  package, parcel, delivery, refund, size, address, arrive*, paquete, llegó, barat*, pressa`

/** Everyday things to say with "não", which refuse nothing. */
export const everydayNo = `^ não $, (ainda|agora|acho que|por enquanto) não, não ainda, não é $, tudo certo, só isso,
  sem (problema*|pressa), pressa,
  não (me|o|a|te|se|) (sei|sabia|entend*|vi|viu|li|lembr*|ach*|encontr*|consig*|consegu*|posso|pude|vou|vai|vão|
  estarei|tem|tenho|tinha|há|veio|vieram|vem|vejo|cheg*),
  não (me|o|a|te|se|) (receb(i|eu|emos|o)|gostei|serv*|coube|cabe|funcion*|abr*|aparec*|carreg*|deu|dá|foi|era isso|
  era essa|era esse|ficou|sai*|respond*|atend*|resolv*|vende*|esque*|preocup*|acredito),
  não (me|) (mand|envi|avis|inform|pass|fal|lig)(am|ou|aram), não (estou|tô|está|tá|estão|sou de),
  não (quero|queria) (voltar|incomodar|cancelar|perder|atrapalhar), por que,
  (get|got|getting|receive|received|know|understand|work*|see|find|sure|yet|problem|worries), nunca chega`
