import { previewMessages } from '../domain/texts/preview.ts'
import { writeDuration } from '../domain/time/duration.ts'
import { ALL_SECRETS, pickStore, readConfig } from './settings.ts'

const indent = (text: string) => text.replace(/^(?=.)/gm, '    ')

export function preview(options: { store?: string }): void {
  const settings = pickStore(readConfig(ALL_SECRETS), options.store)
  for (const { kind, steps } of previewMessages(settings, Date.now())) {
    if (steps.length === 0) console.log(`${kind}: off\n`)
    for (const [place, { delay, texts }] of steps.entries()) {
      const when = delay === null ? 'before the deadline' : delay > 0 && `after ${writeDuration(delay)}`
      for (const { situation, text } of texts) {
        const notes = [steps.length > 1 && `step ${place + 1}`, when, situation !== 'usual' && situation].filter(
          Boolean,
        )
        console.log(
          `${kind}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}:\n${indent(text || '(empty, so not sent)')}\n`,
        )
      }
    }
  }
}
