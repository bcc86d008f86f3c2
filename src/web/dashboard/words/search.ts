import { bilingual } from './bilingual.ts'

export const search = bilingual(
  {
    label: 'Name, phone or order',
    example: 'Maria, 5678 or #1234',
    submit: 'Search',
    hint: 'Type the start of a name, or the last digits (3 or more) of a phone or an order. An old order needs its whole number.',
  },
  {
    label: 'Nome, telefone ou pedido',
    example: 'Maria, 5678 ou #1234',
    submit: 'Buscar',
    hint: 'Digite o começo do nome, ou os últimos dígitos (3 ou mais) do telefone ou do pedido. Para um pedido antigo, use o número inteiro.',
  },
)
