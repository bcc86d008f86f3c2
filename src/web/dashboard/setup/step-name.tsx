import type { Context } from 'hono'
import { LOCALES, type Locale } from '../../../domain/texts/locale.ts'
import { editSettings } from '../../../engine/editing/edit.ts'
import { addStore, freeId } from '../../../engine/stores/add.ts'
import { readTyped } from '../input.ts'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { storePath } from '../paths.ts'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { moveOn, Next, renderStep } from './guide.tsx'
import { guideWords } from './words/steps.ts'

const LONGEST_NAME = 80
const LANGUAGES: Record<Locale, string> = { 'pt-BR': 'Português', en: 'English' }

export function nameStep(c: Context<Dashboard>, attempt?: Attempt) {
  const [{ store, relay }, { path, locale }, words] = [c.var, viewOf(c), wordsFor(c, guideWords)]
  if (store && !relay.config.dashboardEdits)
    return renderStep(c, 'name', [<p class="notice info">{words.closed}</p>, <Next from="name" />], attempt)
  const form = (
    <Form action={path} {...attempt} class="card stack">
      <Field name="name" label={words.name} value={store?.settings.name ?? ''} maxlength={LONGEST_NAME} required />
      <Field name="locale" label={words.language} value={locale} options={LANGUAGES} />
      <Submit label={words.next} />
    </Form>
  )
  return renderStep(c, 'name', form, attempt)
}

async function readName(c: Context<Dashboard>) {
  const typed = await readTyped(c)
  const name = typed.name?.trim() ?? ''
  // The language is saved only if it was changed, so that the settings file still decides otherwise.
  const locale = LOCALES.find((locale) => locale === typed.locale && locale !== viewOf(c).locale)
  const again = () => nameStep(c, { typed, errors: { name: wordsFor(c, guideWords).badName } })
  return { name: name.length <= LONGEST_NAME && name, settings: locale ? { locale } : {}, again }
}

export async function makeStore(c: Context<Dashboard>) {
  const [{ relay, session }, { name, settings, again }] = [c.var, await readName(c)]
  const added = name && (await addStore(relay, { id: await freeId(relay, name), name, settings }, session.person))
  if (!added || 'refusal' in added) return again()
  c.set('auditDetail', added.id)
  return c.redirect(`${storePath(added.id)}/setup/yampi`, 303)
}

export async function rename(c: Context<Dashboard>) {
  const [{ relay, store, session }, { name, settings, again }] = [c.var, await readName(c)]
  const edited = name && (await editSettings(relay, store, { name, ...settings }, { who: session.person.name }))
  if (!edited || edited.refusal) return again()
  c.set('auditDetail', edited.changed.join(', '))
  return moveOn(c, 'name')
}
