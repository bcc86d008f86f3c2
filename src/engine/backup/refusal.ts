import type { Locale } from '../../domain/texts/locale.ts'

type Words = Record<Locale, string>
const refusal = (status: 400 | 409, en: string, pt: string) => ({ status, words: { en, 'pt-BR': pt } satisfies Words })

const REFUSALS = {
  not_a_backup: refusal(
    400,
    'this is not a backup of the relay; send the file as it was downloaded',
    'este arquivo não é um backup do relay; envie o arquivo do jeito que foi baixado',
  ),
  damaged: refusal(
    400,
    'the backup is damaged or cut short, so nothing was changed; send it again, or use another copy',
    'o backup está danificado ou incompleto, e nada foi alterado; envie de novo ou use outra cópia',
  ),
  newer: refusal(
    400,
    'a later release of the relay made this backup; upgrade this one first',
    'este backup foi feito por uma versão mais nova do relay; atualize este antes',
  ),
  in_use: refusal(
    409,
    'the store already has messages or consent; to take it back to this backup of its own, ask to replace',
    'a loja já tem mensagens ou consentimentos; para voltar a este backup dela, marque a opção de substituir',
  ),
  not_its_own: refusal(
    409,
    "the store already has messages or consent, and this is another store's backup; restore it into a new store",
    'a loja já tem mensagens ou consentimentos, e este backup é de outra loja; restaure-o em uma loja nova',
  ),
  already_here: refusal(
    409,
    "this backup's store is already in this database under another id; restore it there, or delete that store first",
    'a loja deste backup já está neste banco de dados com outro identificador; restaure nela ou exclua-a antes',
  ),
  busy: refusal(
    409,
    'another restore of this store is under way; if it was interrupted, try again in two minutes',
    'outra restauração desta loja está em andamento; se ela foi interrompida, tente de novo em dois minutos',
  ),
}

export type RefusalCode = keyof typeof REFUSALS

/** Why a restore does not happen. Its message is the English. */
export class RestoreRefusal extends Error {
  readonly status: 400 | 409
  readonly words: Words

  constructor(
    readonly code: RefusalCode,
    detail?: string,
  ) {
    const { status, words } = REFUSALS[code]
    super(detail ? `${words.en} (${detail})` : words.en)
    this.status = status
    this.words = words
  }
}
