import { describeFaults, type FieldFault } from '../../settings/faults.ts'

const STORE_REFUSALS = [
  'bad_id',
  'id_taken',
  'bad_value',
  'no_source',
  'no_storage_key',
  'from_environment',
  'admin_only',
  'shared_secret',
  'not_made',
  'no_store',
] as const

/** Why a store was not made, changed or removed. `detail` is English, and never quotes a secret. */
export interface StoreRefusal {
  code: (typeof STORE_REFUSALS)[number]
  field?: string
  detail?: string
  /** Every wrong value, when the refusal is about the first of them. */
  faults?: FieldFault[]
}

export type Refused = { refusal: StoreRefusal }

export const refusal = (code: StoreRefusal['code'], field?: string, detail?: string): Refused => ({
  refusal: { code, field, detail },
})

const CODES = {
  invalid: 'bad_value',
  missing: 'bad_value',
  fixed: 'from_environment',
  admin_only: 'admin_only',
} as const

export function refusalOf(faults: FieldFault[]): Refused {
  const [first] = faults
  return { refusal: { code: CODES[first?.code ?? 'invalid'], field: first?.path, detail: first?.message, faults } }
}

const ENGLISH: Record<StoreRefusal['code'], string> = {
  bad_id: 'expected up to 64 letters, digits, - and _, starting with a letter or a digit',
  id_taken: 'a store has this id, or had it and left its data; choose another',
  bad_value: 'this value cannot be used',
  no_source: 'there is no such store to copy from',
  no_storage_key: 'secrets cannot be saved without STORAGE_KEY; set it to 32 random characters or more, and restart',
  from_environment: 'this is set in the environment or the settings file, and can only be changed there',
  admin_only: 'only an admin sets an address that the relay will call',
  shared_secret: 'another store or the admin has this value; give each its own',
  not_made: 'this store comes from the environment or the settings file; take it out there',
  no_store: 'there is no such store',
}

export const refusalText = ({ code, field, detail, faults }: StoreRefusal): string =>
  faults ? describeFaults(faults) : `${field ? `${field}: ` : ''}${detail ?? ENGLISH[code]}`
