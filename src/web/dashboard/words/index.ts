import type { Locale } from '../../../domain/texts/locale.ts'
import { causes, notes } from './causes.ts'
import { consent } from './consent.ts'
import { errors } from './errors.ts'
import { obstacles, reasons, waits } from './fates.ts'
import { frame, login } from './frame.ts'
import { incidents } from './incidents.ts'
import { kinds, statuses } from './kinds.ts'
import { search } from './search.ts'

export const wordsOf = (locale: Locale) => ({
  consent: consent[locale],
  errors: errors[locale],
  frame: frame[locale],
  incidents: incidents[locale],
  kinds: kinds[locale],
  login: login[locale],
  obstacles: obstacles[locale],
  reasons: reasons[locale],
  statuses: statuses[locale],
  search: search[locale],
  causes: causes[locale],
  notes: notes[locale],
  waits: waits[locale],
})

export type Words = ReturnType<typeof wordsOf>
