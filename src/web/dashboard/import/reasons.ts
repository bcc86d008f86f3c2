// Why a row or a whole list was left out.
import { REFUSALS, SKIP_REASONS } from '../../../domain/lists/english.ts'
import { bilingual } from '../words/bilingual.ts'

const unreadable = (cause: string) =>
  `Não foi possível ler o arquivo: ${cause}. Salve de novo como .csv ou .xlsx, sem senha.`
const tooLarge = (cause: string) =>
  `A lista é grande demais: ${cause}. Divida em listas menores ou tire as colunas que não usa.`

export const reasons = bilingual(
  { skipped: SKIP_REASONS, refused: REFUSALS },
  {
    skipped: {
      no_phone: 'Não há telefone nesta linha.',
      invalid_phone: 'Telefone inválido.',
      no_area_code: 'Telefone inválido: falta o DDD.',
      scientific_notation:
        'O Excel converteu o número em notação científica e perdeu dígitos. Formate a coluna como texto e digite de novo.',
      two_phones: 'Há dois telefones na mesma célula. Deixe só um.',
      too_long: 'Texto longo demais para um contato. Coloque um por linha.',
      above_header: 'Está acima do cabeçalho.',
      on_notes_sheet: 'Está em uma aba de anotações, não de contatos.',
      hidden: 'Está oculta na planilha. Para incluir, tire o filtro ou reexiba a linha.',
    },
    refused: {
      empty: () => 'A lista está vazia. Escolha um arquivo ou cole ao menos um telefone.',
      file_type: () => 'Este tipo de arquivo não é aceito. Envie um .csv, .txt, .xlsx, .xls ou .vcf.',
      not_text: () => unreadable('não é texto nem planilha do Excel'),
      not_workbook: () => unreadable('não é uma planilha do Excel'),
      password: () => unreadable('está protegido por senha'),
      damaged: () => unreadable('está danificado ou incompleto'),
      no_such_column: ({ column }) => `A lista não tem a coluna “${column}”.`,
      too_large: ({ megabytes }) => tooLarge(`passa de ${megabytes} MB`),
      xls_too_large: ({ megabytes }) => tooLarge(`um .xls pode ter até ${megabytes} MB`),
      unpacks_too_large: ({ megabytes }) => tooLarge(`aberta, a planilha passa de ${megabytes} MB`),
      too_many_rows: ({ rows }) => tooLarge(`tem mais de ${rows.toLocaleString('pt-BR')} linhas`),
      too_heavy: () => 'A lista é grande demais para ser lida. Salve como .csv ou divida em listas menores.',
    },
  },
)
