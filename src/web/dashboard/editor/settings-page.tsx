import type { Context } from 'hono'
import { fields, parseJson } from '../../../domain/loose.ts'
import { editSettings, readSettings } from '../../../engine/editing/edit.ts'
import type { FieldFault } from '../../../settings/faults.ts'
import { describeWarning } from '../../../settings/problems.ts'
import { warningsOf } from '../../../settings/warnings.ts'
import { readTyped } from '../input.ts'
import { Heading } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { finish, renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { authorOf, Closed, noteEdit, SaveBar } from './parts.tsx'
import { SettingsFields } from './settings-fields.tsx'
import { patchOf, readValues, STATUS, type Values, valuesOf } from './settings-form.ts'
import { asSentence } from './text-editor.tsx'
import { editorWords } from './words/editor.ts'
import { settingsWords } from './words/settings.ts'

interface Attempt {
  status: 400 | 409
  typed: Values
  errors: Values
}

/** The form carries the values that it began from, so that only what this person changed is saved. */
function render(c: Context<Dashboard>, before: Values, attempt?: Attempt) {
  const [{ relay, store }, { base, locale }] = [c.var, viewOf(c)]
  const [words, editor] = [wordsFor(c, settingsWords), wordsFor(c, editorWords)]
  const isOpen = relay.config.dashboardEdits
  return renderPage(
    c,
    { status: attempt?.status },
    <>
      <Heading title={words.title}>
        <p>
          <a href={`${base}/settings/history`}>{editor.history}</a> ·{' '}
          <a href={`${base}/settings.yaml`}>{editor.export}</a>
        </p>
      </Heading>
      {!isOpen && <Closed />}
      {warningsOf(relay.config, store.settings).map((warning) => (
        <p class="notice warn foreign">
          {warning.problem.code === 'no_name' ? asSentence(warning.problem, locale) : describeWarning(warning, locale)}
        </p>
      ))}
      {attempt && (
        <p class="notice bad" role="alert">
          {editor.notSaved}
        </p>
      )}
      <Form
        action={`${base}/settings`}
        hidden={{ before: JSON.stringify(before) }}
        typed={attempt?.typed}
        errors={attempt?.errors}
        class="stack"
      >
        <fieldset disabled={!isOpen}>
          <SettingsFields settings={store.settings} />
        </fieldset>
        {isOpen && <SaveBar label={editor.save} isUnsaved={Boolean(attempt)} />}
      </Form>
    </>,
  )
}

export async function settingsPage(c: Context<Dashboard>) {
  await readSettings(c.var.relay, c.var.store)
  return render(c, valuesOf(c.var.store.settings))
}

function besideField(c: Context<Dashboard>, before: Values, { path, problem }: FieldFault): [string, string] {
  const words = wordsFor(c, settingsWords)
  const wrong = Object.entries(words.fields).find(([key]) => key === path)?.[1].wrong ?? words.wrongChoice
  const isNewAlias = `${path}.`.startsWith(STATUS) && !(path in before)
  return [isNewAlias ? 'alias' : path, problem ? asSentence(problem, viewOf(c).locale) : wrong]
}

export async function saveSettings(c: Context<Dashboard>) {
  const [typed, { relay, store }] = [await readTyped(c), c.var]
  const { version } = await readSettings(relay, store)
  const now = valuesOf(store.settings)
  const sent = fields(parseJson(typed.before ?? ''))
  const before = Object.fromEntries(
    Object.entries(now).map(([key, value]) => [key, typeof sent[key] === 'string' ? sent[key] : value]),
  )
  const changed = Object.entries(readValues(typed, before)).filter(([key, value]) => value !== before[key])

  function stale(keys: string[]) {
    const errors = Object.fromEntries(keys.map((key) => [key, wordsFor(c, settingsWords).changedMeanwhile]))
    return render(
      c,
      { ...before, ...Object.fromEntries(keys.map((key) => [key, now[key] ?? ''])) },
      { status: 409, typed, errors },
    )
  }
  const collided = changed.filter(([key, value]) => now[key] !== before[key] && now[key] !== value).map(([key]) => key)
  if (collided.length > 0) return stale(collided)

  const edited = noteEdit(c, await editSettings(relay, store, patchOf(changed), authorOf(c, version)))
  if (edited.refusal === 'invalid') {
    return render(c, before, {
      status: 400,
      typed,
      errors: Object.fromEntries(edited.faults.map((fault) => besideField(c, before, fault))),
    })
  }
  return edited.refusal ? stale(changed.map(([key]) => key)) : finish(c, '/settings', 'settingsSaved')
}
