import type { PropsWithChildren } from 'hono/jsx'
import { CHOICES } from '../../../engine/consent/choice.ts'
import { LONGEST_SOURCE } from '../input.ts'
import { FORM_TOKEN } from '../security/guards.ts'
import { useView } from '../view.ts'
import { type Attempt, AttemptContext } from './fields.tsx'

interface FormProps extends Attempt {
  id?: string
  action: string
  hidden?: Record<string, string>
  class?: string
  enctype?: 'multipart/form-data'
}

/** Every form that changes something, so that none lacks the session's token. */
export function Form({ hidden, typed, errors, children, ...attributes }: PropsWithChildren<FormProps>) {
  const fields = Object.entries({ [FORM_TOKEN]: useView().formToken, ...hidden })
  return (
    <form method="post" {...attributes}>
      {fields.map(([name, value]) => (
        <input type="hidden" name={name} value={value} />
      ))}
      <AttemptContext.Provider value={{ typed, errors }}>{children}</AttemptContext.Provider>
    </form>
  )
}

/** A form's main button, on a row of its own so that it keeps its width. */
export const Submit = ({ label }: { label: string }) => (
  <div class="row">
    <button type="submit" class="primary">
      {label}
    </button>
  </div>
)

/** Neither choice is ticked beforehand: a consent is not recorded by pressing Enter. */
export function ConsentFields({ legend }: { legend: string }) {
  const { consent } = useView().words
  return (
    <>
      <fieldset>
        <legend>{legend}</legend>
        {CHOICES.map((choice) => (
          <label class="choice">
            <input type="radio" name="consent" value={choice} required />
            {consent.choices[choice]}
          </label>
        ))}
      </fieldset>
      <label class="field">
        {consent.source}
        <input name="source" maxlength={LONGEST_SOURCE} placeholder={consent.sourceExample} />
      </label>
    </>
  )
}
