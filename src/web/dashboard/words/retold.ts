// The list reader and the webhook give their reasons in English, for the API. The first pattern that matches wins.
import { bilingual } from './bilingual.ts'

export const retold = bilingual<[RegExp, string][]>(
  [],
  [
    [/^No phone number/, 'Não há telefone nesta linha.'],
    [/area code \(DDD\) is missing/, 'Telefone inválido: falta o DDD.'],
    [/^Invalid phone number/, 'Telefone inválido.'],
    [
      /scientific notation/,
      'O Excel converteu o número em notação científica e perdeu dígitos. Formate a coluna como texto e digite de novo.',
    ],
    [/^Two phone numbers/, 'Há dois telefones na mesma célula. Deixe só um.'],
    [/^Too long for one contact/, 'Texto longo demais para um contato. Coloque um por linha.'],
    [/^The list is empty/, 'A lista está vazia. Escolha um arquivo ou cole ao menos um telefone.'],
    [/file type is not supported/, 'Este tipo de arquivo não é aceito. Envie um .csv, .txt, .xlsx ou .xls.'],
    [/^The file cannot be read/, 'Não foi possível ler o arquivo. Salve de novo como .csv ou .xlsx, sem senha.'],
    [/split it into smaller lists/i, 'A lista é grande demais. Salve como .csv ou divida em listas menores.'],
    [/^the body is empty/, 'O evento chegou vazio.'],
    [/^the body names no event/, 'O evento chegou sem nome.'],
    [/^this event has no message/, 'Este tipo de evento não gera mensagem para o cliente.'],
    [/^the event has no resource/, 'O evento chegou sem os dados do pedido ou do carrinho.'],
    [/^the order has no status/, 'O pedido chegou sem status.'],
  ],
)
