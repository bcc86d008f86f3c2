import { previewMessages } from '../domain/texts/preview.ts'
import { writeDuration } from '../domain/time/duration.ts'
import { describeWarning } from '../settings/problems.ts'
import { warningsOf } from '../settings/warnings.ts'
import { ALL_SECRETS, pickStore, readSavedConfig } from './settings.ts'

const indent = (text: string) => text.replace(/^(?=.)/gm, '    ')

export async function preview(options: { store?: string }): Promise<void> {
  const config = await readSavedConfig(ALL_SECRETS)
  const settings = pickStore(config, options.store)
  for (const warning of warningsOf(config, settings)) console.error(`Warning: ${describeWarning(warning)}`)
  for (const { kind, steps } of previewMessages(settings, Date.now())) {
    if (steps.length === 0) console.log(`${kind}: off\n`)
    for (const [place, { delay, when: condition, image, texts }] of steps.entries()) {
      const when = delay === null ? 'before the deadline' : delay > 0 && `after ${writeDuration(delay)}`
      for (const { situation, text } of texts) {
        const notes = [
          steps.length > 1 && `step ${place + 1}`,
          when,
          condition && `if ${condition}`,
          image && `with ${image}`,
          situation !== 'usual' && situation,
        ].filter(Boolean)
        console.log(
          `${kind}${notes.length > 0 ? ` (${notes.join(', ')})` : ''}:\n${indent(text || '(empty, so not sent)')}\n`,
        )
      }
    }
  }
}
