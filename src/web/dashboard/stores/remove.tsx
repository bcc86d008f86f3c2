import type { Context } from 'hono'
import { removeStore } from '../../../engine/stores/remove.ts'
import { readTyped } from '../input.ts'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { STORES } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { removalWords } from './words.ts'

export function removalPage(c: Context<Dashboard>, attempt?: Attempt) {
  const [{ id }, { base, words }, own] = [c.var.store.settings, viewOf(c), wordsFor(c, removalWords)]
  const body = c.var.relay.config.stores.has(id) ? (
    <div class="card stack narrow">
      <h1>{own.title}</h1>
      <p>{own.notMade}</p>
    </div>
  ) : (
    <Form action={`${base}/delete`} {...attempt} class="card stack narrow">
      <h1>{own.title}</h1>
      <p>{own.goes}</p>
      <p>{own.stays}</p>
      <Field name="confirm" label={own.confirm(id)} autocomplete="off" autocapitalize="off" required />
      <div class="row">
        <button type="submit" class="danger">
          {own.submit}
        </button>
        <a class="button" href={`${base}/more`}>
          {words.frame.back}
        </a>
      </div>
    </Form>
  )
  return renderPage(c, { title: own.title, status: attempt && 400 }, body)
}

export async function remove(c: Context<Dashboard>) {
  const [{ id }, typed] = [c.var.store.settings, await readTyped(c)]
  if (typed.confirm?.trim() !== id)
    return removalPage(c, { typed, errors: { confirm: wordsFor(c, removalWords).mismatch } })
  if ('refusal' in (await removeStore(c.var.relay, id))) turnAway(409, (_, locale) => removalWords[locale].notMade)
  c.set('auditDetail', id)
  return c.redirect(`${STORES}?done=removed`, 303)
}
