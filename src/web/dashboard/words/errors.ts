import { bilingual } from './bilingual.ts'

const byStatus = (texts: Partial<Record<number, string>>) => texts

export const errors = bilingual(
  {
    titles: byStatus({
      400: 'That could not be understood',
      403: 'That is not allowed',
      404: 'Not found',
      409: 'That cannot be done now',
      413: 'That is too large',
      503: 'The database is not answering',
    }),
    remedies: byStatus({
      400: 'The form arrived incomplete. Go back and send it again.',
      413: 'Split the list into smaller ones, and send one at a time.',
    }),
    fault: 'Something went wrong',
    tryAgain: 'Try again in a moment. If it goes on, tell whoever runs the relay.',
    otherSite: 'This form was sent from another site. Open the dashboard and try from there.',
    staleForm: 'This form belongs to an earlier login. Reload the page and try again.',
    otherStore: 'Your token opens another store only.',
    role: 'Your key does not open this. Ask the store’s owner, or whoever runs the relay.',
    noStore: 'There is no store at this address.',
    noPage: 'There is no page at this address.',
    notOneOf: (name: string, given: string, choices: string) =>
      `“${name}” cannot be “${given}”. Use one of: ${choices}.`,
    unknownFilter: (name: string) => `There is no filter “${name}”. Use q, status, kind or cursor.`,
    badCursor: 'The “cursor” in this address is not valid. Start again from the first page.',
    badPhone: 'That phone is not valid. Give it with its area code, or with + and its country code.',
    notConfirmed: 'Nothing was erased. Tick the box to confirm.',
    unmatchedGone: 'This reply has already been matched or dismissed.',
  },
  {
    titles: {
      400: 'Não foi possível entender a solicitação',
      403: 'Acesso não permitido',
      404: 'Não encontrado',
      409: 'Não é possível fazer isso agora',
      413: 'O envio é grande demais',
      503: 'O banco de dados não responde',
    },
    remedies: {
      400: 'O formulário chegou incompleto. Volte e envie de novo.',
      413: 'Divida a lista em partes menores e envie uma de cada vez.',
    },
    fault: 'Algo deu errado',
    tryAgain: 'Tente de novo em instantes. Se continuar, avise quem cuida do relay.',
    otherSite: 'Este formulário foi enviado de outro site. Abra o painel e tente por lá.',
    staleForm: 'Este formulário é de um acesso anterior. Recarregue a página e tente de novo.',
    otherStore: 'Seu token dá acesso apenas a outra loja.',
    role: 'Sua chave não dá acesso a isto. Fale com o responsável pela loja ou com quem cuida do relay.',
    noStore: 'Não existe loja neste endereço.',
    noPage: 'Não existe página neste endereço.',
    notOneOf: (name, given, choices) => `“${name}” não pode ser “${given}”. Use um destes: ${choices}.`,
    unknownFilter: (name) => `O filtro “${name}” não existe. Use q, status, kind ou cursor.`,
    badCursor: 'O “cursor” deste endereço não é válido. Recomece da primeira página.',
    badPhone: 'Telefone inválido. Informe com o DDD, ou com + e o código do país.',
    notConfirmed: 'Nada foi apagado. Marque a caixa para confirmar.',
    unmatchedGone: 'Esta resposta já foi vinculada ou descartada.',
  },
)
