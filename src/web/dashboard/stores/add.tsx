import type { Context } from 'hono'
import { addStore, freeId } from '../../../engine/stores/add.ts'
import { readTyped } from '../input.ts'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { Lobby } from '../parts/shell.tsx'
import { visible } from '../parts/text.tsx'
import { ROOT, STORES, storePath } from '../paths.ts'
import { renderDocument } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { storesWords } from './words.ts'

export async function newStorePage(c: Context<Dashboard>, attempt?: Attempt) {
  const own = wordsFor(c, storesWords)
  const sources = (await c.var.relay.summaries()).map(({ id, name }) => [id, visible(name) || id] as const)
  const options = Object.fromEntries([['', own.noCopy], ...sources.sort(([, a], [, b]) => a.localeCompare(b))])
  const body = (
    <Lobby>
      <h1>{own.add}</h1>
      <Form action={`${ROOT}/new-store`} {...attempt} class="stack">
        <Field name="name" label={own.name} hint={own.nameHint} maxlength={80} required />
        {sources.length > 0 && (
          <Field name="copy_from" value="" label={own.copyFrom} hint={own.copyHint} options={options} />
        )}
        <div class="row">
          <button type="submit" class="primary">
            {own.create}
          </button>
          <a class="button" href={STORES}>
            {viewOf(c).words.frame.back}
          </a>
        </div>
      </Form>
    </Lobby>
  )
  return renderDocument(c, own.add, body, attempt && 400)
}

/** The new store goes on to the guided set-up. */
export async function createStore(c: Context<Dashboard>) {
  const [{ relay, session }, typed, own] = [c.var, await readTyped(c), wordsFor(c, storesWords)]
  const [name, copyFrom] = [typed.name?.trim(), typed.copy_from || undefined]
  if (!name) return newStorePage(c, { typed, errors: { name: own.badName } })
  const added = await addStore(relay, { id: await freeId(relay, name), name, copyFrom }, session.person)
  if ('id' in added) {
    c.set('auditDetail', added.id)
    return c.redirect(`${storePath(added.id)}/setup`, 303)
  }
  const { code } = added.refusal
  const errors =
    code === 'no_source' ? { copy_from: own.noSource } : { name: code === 'id_taken' ? own.taken : own.badName }
  return newStorePage(c, { typed, errors })
}
