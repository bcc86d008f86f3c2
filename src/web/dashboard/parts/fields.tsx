// Inside a `Form` that was given `typed` and `errors`, each field shows its own by its name.
import { type Child, createContext, type JSX, useContext } from 'hono/jsx'

export interface Attempt {
  /** What was sent, from `readTyped`. */
  typed?: Record<string, string>
  /** What is wrong with it, by field. */
  errors?: Partial<Record<string, string>>
}

export const AttemptContext = createContext<Attempt>({})

interface Labelled {
  name: string
  label: string
  hint?: Child
  /** Needed only where a page has two fields of one name. */
  id?: string
}

function useField({ name, hint, id = `field-${name}` }: Omit<Labelled, 'label'>) {
  const { typed, errors } = useContext(AttemptContext)
  const error = errors?.[name]
  const describedBy = [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ') || undefined
  const invalid = error ? ({ 'aria-invalid': 'true', autofocus: true } as const) : {}
  const notes = (
    <>
      {error && (
        <p class="error" id={`${id}-error`} role="alert">
          {error}
        </p>
      )}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </>
  )
  return { typed, notes, control: { id, name, 'aria-describedby': describedBy, ...invalid } }
}

type FieldProps = Labelled & {
  value?: string
  /** Makes it a choice among these, by value. */
  options?: Record<string, string>
  /** Makes it a box of several lines. */
  rows?: number
} & JSX.IntrinsicElements['input']

/** Other attributes go to the control. A password is never written back into a page. */
export function Field({ name, label, hint, id, value, options, rows, ...attributes }: FieldProps) {
  const { typed, notes, control } = useField({ name, hint, id })
  const shown = attributes.type === 'password' ? undefined : (typed?.[name] ?? value)
  const all = { ...attributes, ...control }
  return (
    <div class="field">
      <label for={control.id}>{label}</label>
      {options && (
        <select {...all}>
          {Object.entries(options).map(([option, text]) => (
            <option value={option} selected={option === shown}>
              {text}
            </option>
          ))}
        </select>
      )}
      {/* Browsers drop a text box's first line break. */}
      {rows && <textarea {...all} rows={rows}>{`\n${shown ?? ''}`}</textarea>}
      {!options && !rows && <input {...all} value={shown} />}
      {notes}
    </div>
  )
}

/** Sends "on", or nothing. */
export function Switch({ label, checked, disabled, ...field }: Labelled & { checked: boolean; disabled?: boolean }) {
  const { typed, notes, control } = useField(field)
  const isOn = typed && !disabled ? field.name in typed : checked
  return (
    <div class="switch">
      <label for={control.id}>{label}</label>
      <input {...control} type="checkbox" checked={isOn} disabled={disabled} />
      {notes}
    </div>
  )
}
