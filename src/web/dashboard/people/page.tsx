import type { Context } from 'hono'
import type { Key } from '../../../database/keys.ts'
import { listKeys } from '../../../engine/people/keys.ts'
import { Badge, Heading } from '../parts/blocks.tsx'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { Copyable } from '../parts/live.tsx'
import { Foreign, visible } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { roleWords } from '../words/roles.ts'
import { peopleWords } from './words.ts'

const OFFERED = ['staff', 'owner', 'events'] as const

function KeyRow({ id, name, role, created_at, expires_at }: Key) {
  const [{ base, format }, own, roles] = [useView(), useWords(peopleWords), useWords(roleWords)]
  const shown = role === 'pairing' ? roles.pairing : visible(name)
  return (
    <li>
      <div>
        <strong>
          <Foreign text={shown} />
        </strong>{' '}
        {role !== 'pairing' && <Badge tone={role === 'owner' ? 'info' : 'plain'}>{roles[role]}</Badge>}
        <small>{expires_at ? own.until(format.moment(expires_at)) : own.made(format.date(created_at))}</small>
      </div>
      <Form action={`${base}/people/${id}/revoke`}>
        <button type="submit" class="small danger" aria-label={own.revokeOf(shown)}>
          {own.revoke}
        </button>
      </Form>
    </li>
  )
}

function NewKey({ typed, errors }: Attempt) {
  const [{ base }, own, roles] = [useView(), useWords(peopleWords), useWords(roleWords)]
  return (
    <Form action={`${base}/people`} typed={typed} errors={errors} class="card stack">
      <h2>{own.add}</h2>
      <Field name="name" label={own.name} hint={own.nameHint} maxlength={80} autocomplete="off" required />
      <fieldset>
        <legend>{own.role}</legend>
        {OFFERED.map((role) => (
          <label class="choice">
            <input type="radio" name="role" value={role} checked={role === (typed?.role ?? 'staff')} required />
            <span>
              {roles[role]} <small>{own.duties[role]}</small>
            </span>
          </label>
        ))}
        {errors?.role && <p class="error">{errors.role}</p>}
      </fieldset>
      <Submit label={own.create} />
    </Form>
  )
}

export async function peoplePage(c: Context<Dashboard>, attempt?: Attempt) {
  const [{ store }, { base }, own] = [c.var, viewOf(c), wordsFor(c, peopleWords)]
  const keys = await listKeys(store)
  return renderPage(
    c,
    { status: attempt && 400 },
    <>
      <Heading title={own.title} lead={own.lead} />
      <div class="columns">
        <div class="stack">
          <section class="card stack close">
            <h2>{own.keys}</h2>
            {keys.length === 0 ? (
              <p class="muted">{own.none}</p>
            ) : (
              <ul class="keys">
                {keys.map((key) => (
                  <KeyRow {...key} />
                ))}
              </ul>
            )}
          </section>
          {store.settings.sender === 'whapi' && (
            <Form action={`${base}/people/link`} class="card stack" id="link">
              <h2>{own.link}</h2>
              <p class="muted">{own.linkLead}</p>
              <div class="row">
                <button type="submit">{own.makeLink}</button>
              </div>
            </Form>
          )}
        </div>
        <div>
          <NewKey {...attempt} />
        </div>
      </div>
    </>,
  )
}

/** It answers the form itself: a redirect would have to carry the secret in its address. */
export function shownOnce(c: Context<Dashboard>, title: string, secret: string) {
  const own = wordsFor(c, peopleWords)
  return renderPage(
    c,
    {},
    <section class="card stack narrow">
      <h1>
        <Foreign text={title} />
      </h1>
      <p class="notice warn">{own.once}</p>
      <Copyable text={secret} />
      <div class="row">
        <a class="button primary" href={`${viewOf(c).base}/people`}>
          {own.done}
        </a>
      </div>
    </section>,
  )
}
