import { useContext } from 'hono/jsx'
import { KINDS } from '../../../domain/messages/kinds.ts'
import { readDuration } from '../../../domain/time/duration.ts'
import type { StoreSettings } from '../../../settings/settings.ts'
import { AttemptContext, Field } from '../parts/fields.tsx'
import { useView, useWords } from '../view.ts'
import { buyersFor } from './conditions.ts'
import { type DraftStep, fieldName, liquidOf } from './draft.ts'
import { Objections } from './objections.tsx'
import { TextEditor, useCaseName } from './text-editor.tsx'
import { editorWords } from './words/editor.ts'
import type { EditableKind } from './words/kinds.ts'

export const FORM = 'steps'
export const DELAYS = ['0s', '10m', '30m', '1h', '2h', '4h', '12h', '1d', '2d', '3d', '5d', '7d', '14d', '30d']

/** These follow another message or a reply at once, so their words are all there is to choose. */
export const isImmediate = (kind: EditableKind): boolean =>
  ['pix_code', 'boleto_line', 'order_answer', 'opt_out_confirmation', 'opt_in_confirmation'].includes(kind)

interface StepProps {
  settings: StoreSettings
  kind: EditableKind
  step: DraftStep
  place: number
}

const hasError = (name: string) => Boolean(useContext(AttemptContext).errors?.[name])

/** Tabs made of radio buttons, which need no script. */
export function Texts({ settings, kind, step, place }: StepProps) {
  const [words, caseName] = [useWords(editorWords), useCaseName(kind)]
  const names = step.texts.map(([name]) => name)
  const isSplit = names.length > 1
  const shown =
    names.find((name) => hasError(fieldName(place, name))) ?? names.find((name) => name === step.shown) ?? names[0]
  return (
    <div class="cases stack">
      {isSplit && (
        <fieldset class="case-tabs" aria-label={words.caseLegend}>
          {names.map((name) => (
            <label>
              <input type="radio" name={fieldName(place, 'shown')} value={name} checked={name === shown} />
              {caseName(name)}
            </label>
          ))}
        </fieldset>
      )}
      {step.texts.map(([name, value]) => (
        <div data-case={isSplit ? name : undefined}>
          <TextEditor
            form={FORM}
            settings={settings}
            kind={kind}
            name={fieldName(place, name)}
            label={isSplit ? words.textOf(caseName(name)) : words.text}
            value={value}
            only={isSplit ? name : undefined}
          />
        </div>
      ))}
      <Objections settings={settings} kind={kind} liquid={liquidOf(kind, step)} />
    </div>
  )
}

export function Delay({ kind, step, place }: StepProps) {
  const [{ format }, words] = [useView(), useWords(editorWords)]
  const name = fieldName(place, 'delay')
  if (isImmediate(kind) && !step.delay) return null
  const after = (ms: number) => (ms === 0 ? words.atOnce : words.after(format.duration(ms)))
  const usual = kind === 'payment_reminder' ? words.beforeDeadline : after(KINDS[kind].delay)
  const delays = [...new Set([...DELAYS, step.delay])]
    .flatMap((delay) => (readDuration(delay) === null ? [] : [{ delay, ms: Number(readDuration(delay)) }]))
    .filter(({ delay, ms }) => delay === step.delay || after(ms) !== usual)
    .sort((a, b) => a.ms - b.ms)
  const options = { '': words.usually(usual), ...Object.fromEntries(delays.map(({ delay, ms }) => [delay, after(ms)])) }
  return <Field name={name} label={words.delay} value={step.delay} options={options} />
}

/** Folded away until one of them is used. */
export function Conditions({ kind, step, place }: StepProps) {
  const words = useWords(editorWords)
  const field = (key: 'payment' | 'least' | 'buyer' | 'when' | 'image') => ({
    name: fieldName(place, key),
    label: words[key],
    value: step[key],
  })
  const isUsed = Boolean(step.payment || step.least || step.buyer || step.when || step.image)
  const buyers = Object.fromEntries((['', ...buyersFor(kind)] as const).map((buyer) => [buyer, words.buyers[buyer]]))
  if (isImmediate(kind) && !isUsed) return null
  return (
    <details open={isUsed}>
      <summary>{words.more}</summary>
      <div class="choices">
        {step.when ? (
          <Field {...field('when')} hint={words.whenHint} autocapitalize="off" spellcheck={false} />
        ) : (
          <>
            {kind !== 'cart_reminder' && <Field {...field('payment')} options={words.payments} />}
            <Field {...field('least')} inputmode="decimal" />
            <Field {...field('buyer')} options={buyers} />
          </>
        )}
        <Field {...field('image')} inputmode="url" autocapitalize="off" hint={words.imageHint} />
      </div>
    </details>
  )
}
