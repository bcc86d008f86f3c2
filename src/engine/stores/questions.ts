// What can be asked of a store that may run elsewhere. Arguments and answers are plain data.

import type { Fields } from '../../domain/loose.ts'
import { writeSettings } from '../../settings/write.ts'
import { findHolder } from '../people/keys.ts'
import { takeSnapshot } from '../reports/metrics.ts'
import type { Store } from '../store/store.ts'

const QUESTIONS = {
  name: async ({ settings }: Store) => ({ id: settings.id, name: settings.name }),
  holder: findHolder,
  settings: async ({ settings }: Store): Promise<Fields> => writeSettings(settings),
  snapshot: takeSnapshot,
}

export type Question = keyof typeof QUESTIONS
type Details<Name extends Question> = Parameters<(typeof QUESTIONS)[Name]> extends [Store, ...infer Rest] ? Rest : never
type Answer<Name extends Question> = Awaited<ReturnType<(typeof QUESTIONS)[Name]>>

export type Ask = <Name extends Question>(
  id: string,
  question: Name,
  ...details: Details<Name>
) => Promise<Answer<Name> | null>

export async function answer(store: Store | undefined, question: Question, details: unknown[]): Promise<unknown> {
  const find = QUESTIONS[question] as (store: Store, ...details: unknown[]) => Promise<unknown>
  return store ? find(store, ...details) : null
}
