type Values = {
  empty: unknown
  file_type: unknown
  not_text: unknown
  not_workbook: unknown
  password: unknown
  damaged: unknown
  no_such_column: { column: string }
  too_large: { megabytes: number }
  xls_too_large: { megabytes: number }
  unpacks_too_large: { megabytes: number }
  too_many_rows: { rows: number }
  too_heavy: unknown
}
type Code = keyof Values

/** Why a whole list is refused. */
export type ListRefusal<Among extends Code = Code> = { [Each in Among]: { code: Each } & Values[Each] }[Among]

/** The refusals in one language. */
export type RefusalWords = { [Each in Code]: (refusal: ListRefusal<Each>) => string }

export const wordRefusal = <Each extends Code>(words: RefusalWords, refusal: ListRefusal<Each>): string =>
  words[refusal.code](refusal)

const OVER_A_LIMIT: Code[] = ['too_large', 'xls_too_large', 'unpacks_too_large', 'too_many_rows', 'too_heavy']

export const statusOf = ({ code }: ListRefusal): 400 | 413 => (OVER_A_LIMIT.includes(code) ? 413 : 400)

/** Carries a refusal out of the readers. */
export class Refused extends Error {
  readonly refusal: ListRefusal

  constructor(refusal: ListRefusal) {
    super(refusal.code)
    this.refusal = refusal
  }
}
