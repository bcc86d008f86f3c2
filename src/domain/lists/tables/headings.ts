/** The words a column's heading may hold, by what they suggest. One heading can suggest several things. */
const WORDS = {
  mobile: 'mobile cell cellphone mobilephone cel celular celulares movel movil whatsapp whats wpp zap wa',
  phone: 'phone telephone phonenumber tel telefone telefono fone msisdn',
  landline: 'landline fixo residencial comercial',
  number: 'number numero num nro',
  areaCode: 'ddd area',
  countryCode: 'ddi country pais',
  name: 'name fullname firstname lastname nome nombre fname lname',
  first: 'first firstname fname given primeiro prenome',
  middle: 'middle meio additional',
  last: 'last lastname lname family familia ultimo',
  surname: 'sobrenome surname apellido',
  buyer: 'cliente client customer comprador compradora buyer consumidor titular',
  person: 'person pessoa apelido nickname responsavel',
  contact: 'contact contato contacto',
  billing: 'billing cobranca faturamento',
  shipping: 'shipping entrega envio destinatario recipient address endereco',
  // Someone who is not the buyer.
  thirdParty: `vendedor vendedora vendedores seller salesperson vendor atendente consultor consultora representante
    operador gerente manager agent agente owner proprietario dono loja lojista store filial fornecedor supplier
    transportadora entregador motorista motoboy afiliado parceiro indicador indicacao indicou referencia recado
    emergencia emergency mae pai conjuge spouse assistant`,
  other: `order pedido cpf cnpj rg documento document id codigo code cod sku cep zip nota nf invoice tracking rastreio
    card cartao account conta data date email mail valor total fax pager rua street cidade city produto product item
    lineitem empresa company organization fantasia status tipo type label phonetic yomi prefix suffix user usuario
    campanha campaign cupom coupon`,
}
export type Hint = keyof typeof WORDS

const HINTS = new Map<string, Hint[]>()
for (const [hint, words] of Object.entries(WORDS) as [Hint, string][]) {
  for (const word of words.split(/\s+/)) HINTS.set(word, [...(HINTS.get(word) ?? []), hint])
}
const FILLERS = new Set(['de', 'do', 'da', 'e', 'com', 'of', 'full', 'completo'])
const DENIALS = new Set(['sem', 'nao', 'without'])

/** Lower-case words without accents or digits, from any of `Nome completo`, `first_name` and `customerPhone`. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(?<=[a-z])(?=[A-Z][a-z]{3})/g, ' ')
  const bare = spaced.normalize('NFD').replace(/[\p{M}\p{Cf}]/gu, '')
  return bare.toLowerCase().match(/[a-z]+/g) ?? []
}

const hintsOfWord = (word: string) => HINTS.get(word) ?? HINTS.get(word.replace(/s$/, '')) ?? []

export function hintsOf(heading: string): Set<Hint> {
  const words = wordsOf(heading)
  // "Celular (sem espaços)" is a phone, and "sem telefone" is not.
  const denial = /^no (?!d[eo] )/i.test(heading) ? 0 : words.findIndex((word) => DENIALS.has(word))
  const hints = new Set((denial < 0 ? words : words.slice(0, denial)).flatMap(hintsOfWord))
  // The "code" of "Mobile with area code" is not another kind of number.
  if (namesPhone(hints) && (hints.has('areaCode') || hints.has('countryCode'))) hints.delete('other')
  return hints
}

export const namesPhone = (hints: Set<Hint>) => hints.has('mobile') || hints.has('phone') || hints.has('landline')

export const namesOther = (hints: Set<Hint>) => hints.has('other') || hints.has('thirdParty')

/** Whether every word of the text is one that headings use. */
export function isPlainHeading(text: string): boolean {
  const words = wordsOf(text).filter((word) => !FILLERS.has(word))
  return words.length > 0 && words.every((word) => hintsOfWord(word).length > 0)
}
