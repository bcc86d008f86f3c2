// How far the guided set-up has come, so that it can be left and taken up again on any device.
import { loadNote, saveNote } from '../../database/notes.ts'
import type { Store } from '../store/store.ts'

export const STEPS = ['name', 'yampi', 'whatsapp', 'address', 'choices', 'test'] as const
export type SetupStep = (typeof STEPS)[number]

export async function stepsDone(store: Store): Promise<SetupStep[]> {
  const done = (await loadNote<SetupStep[]>(store.read, 'setup')) ?? []
  return STEPS.filter((step) => (step === 'name' ? store.settings.name !== null : done.includes(step)))
}

export const finishStep = (store: Store, step: SetupStep) =>
  store.write(async (tx) =>
    saveNote(tx, 'setup', [...new Set([...((await loadNote<SetupStep[]>(tx, 'setup')) ?? []), step])]),
  )
