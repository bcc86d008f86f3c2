// A text box with buttons that insert variables, beside the chat that it gives. Any page that takes a text can use it.
import type { Context } from 'hono'
import { KIND_NAMES, type Kind } from '../../../domain/messages/kinds.ts'
import { type Case, casesOf } from '../../../domain/texts/cases.ts'
import type { Locale } from '../../../domain/texts/locale.ts'
import { problemsIn, samplesOf } from '../../../engine/editing/try-text.ts'
import { describeProblem, type Problem } from '../../../settings/problems.ts'
import type { StoreSettings } from '../../../settings/settings.ts'
import { oneOf, readFields, requireOneOf } from '../input.ts'
import { Field } from '../parts/fields.tsx'
import { Live } from '../parts/live.tsx'
import { ChatText } from '../parts/text.tsx'
import { withQuery } from '../paths.ts'
import { renderFragment } from '../render.tsx'
import { type Dashboard, useView, useWords } from '../view.ts'
import { offeredIn, tagOf, toFriendly, toLiquid } from './friendly.ts'
import { editorWords } from './words/editor.ts'
import { variableNames } from './words/variables.ts'

interface TextProps {
  settings: StoreSettings
  kind: Kind
  /** The field's name, and what it holds, with friendly variables. `toLiquid` gives what to save. */
  name: string
  value: string
  /** The one case that this text is for. */
  only?: Case
}

export function asSentence(problem: Problem, locale: Locale): string {
  const words = toFriendly(describeProblem(problem, locale), locale)
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${words.endsWith('?') ? '' : '.'}`
}

/** What is wrong with a typed text, in words for beside its field. */
export function textError(kind: Kind, typed: string, settings: StoreSettings): string | undefined {
  const [problem] = problemsIn(kind, toLiquid(typed), settings)
  return problem && asSentence(problem, settings.locale)
}

export function useCaseName(kind: Kind): (name: Case) => string {
  const words = useWords(editorWords)
  const isCard = kind !== 'order_answer' && kind !== 'order_shipped'
  return (name) => (name === 'usual' && isCard ? words.card : words.cases[name])
}

function Chat({ settings, kind, value, only }: TextProps) {
  const [words, caseName] = [useWords(editorWords), useCaseName(kind)]
  const error = textError(kind, value, settings)
  const samples = error ? [] : samplesOf(kind, toLiquid(value), settings, useView().now, only)
  return (
    <div class="chat">
      <p class="day">{words.preview}</p>
      {error && <p class="notice warn foreign">{error}</p>}
      {samples.map(({ situation, text, code }) => (
        <>
          <div class="bubble">
            {samples.length > 1 && <p class="about">{caseName(situation)}</p>}
            {text ? <ChatText text={text} /> : <p class="muted">{words.comesOutEmpty}</p>}
          </div>
          {code && (
            <div class="bubble">
              <ChatText text={code} />
            </div>
          )}
        </>
      ))}
    </div>
  )
}

/** `form` is the id of the form that it stands in. */
export function TextEditor({ form, label, ...text }: TextProps & { form: string; label: string }) {
  const [{ base, locale }, words] = [useView(), useWords(editorWords)]
  const { settings, kind, name, value, only } = text
  const rows = Math.min(
    16,
    Math.max(
      4,
      value.split('\n').reduce((sum, line) => sum + 1 + Math.floor(line.length / 36), 0),
    ),
  )
  return (
    <div class="text-editor">
      <div class="stack close">
        <Field name={name} label={label} value={value} rows={rows} hint={words.textHint} />
        <fieldset class="inserts scripted" data-for={`field-${name}`}>
          <legend>{words.insert}</legend>
          {offeredIn(kind, settings, only).map((variable) => (
            <button type="button" value={tagOf(variable, locale)}>
              {variableNames[locale][variable]}
            </button>
          ))}
        </fieldset>
      </div>
      <Live
        id={`preview-${name}`}
        follows={form}
        field={name}
        src={withQuery(`${base}/text-preview`, { kind, name, only })}
      >
        <Chat {...text} />
      </Live>
    </div>
  )
}

export async function previewText(c: Context<Dashboard>) {
  const kind = requireOneOf('kind', c.req.query('kind') ?? '', KIND_NAMES)
  const [name, only] = [c.req.query('name') ?? '', oneOf('only', c.req.query('only'), casesOf(kind))]
  const value = (await readFields(c))(name)
  return renderFragment(
    c,
    <div id={`preview-${name}`}>
      <Chat settings={c.var.store.settings} kind={kind} name={name} value={value} only={only} />
    </div>,
  )
}
