// The frame of the guided set-up, and the way from one step to the next.
import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { readRelayAddress } from '../../../domain/addresses.ts'
import { finishStep, type SetupStep, STEPS, stepsDone } from '../../../engine/setup/progress.ts'
import type { Attempt } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { Lobby } from '../parts/shell.tsx'
import { finish, renderDocument } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { guideWords, stepWords } from './words/steps.ts'

function Trail({ current, done }: { current: SetupStep; done: SetupStep[] | null }) {
  const [{ base }, titles, words] = [useView(), useWords(stepWords), useWords(guideWords)]
  return (
    <nav aria-label={words.title}>
      <ol class="trail">
        {STEPS.map((step) => {
          const isDone = done?.includes(step)
          const label = isDone ? `${titles[step].short}, ${words.isDone}` : undefined
          return (
            <li class={isDone ? 'done' : undefined} aria-current={step === current ? 'step' : undefined}>
              {done ? (
                <a href={`${base}/setup/${step}`} aria-label={label}>
                  {titles[step].short}
                </a>
              ) : (
                <span>{titles[step].short}</span>
              )}
            </li>
          )
        })}
      </ol>
    </nav>
  )
}

/** The first step is also shown before there is a store. */
export async function renderStep(c: Context<Dashboard>, step: SetupStep, body: Child, attempt?: Attempt) {
  const [{ store }, { base }] = [c.var as Partial<Dashboard['Variables']>, viewOf(c)]
  const [{ title, lead }, words] = [wordsFor(c, stepWords)[step], wordsFor(c, guideWords)]
  const page = (
    <Lobby wide>
      <div class="guide stack">
        <Trail current={step} done={store ? await stepsDone(store) : null} />
        <div>
          <small>{words.place(STEPS.indexOf(step) + 1, STEPS.length)}</small>
          <h1>{title}</h1>
          <p class="muted">{lead}</p>
        </div>
        {body}
        {store && (
          <a class="later" href={base}>
            {words.later}
          </a>
        )}
      </div>
    </Lobby>
  )
  return renderDocument(c, title, page, attempt?.errors ? 400 : 200)
}

export const toStep = (c: Context<Dashboard>, step: SetupStep) => c.redirect(`${viewOf(c).base}/setup/${step}`, 303)

export async function resume(c: Context<Dashboard>) {
  const done = await stepsDone(c.var.store)
  return toStep(c, STEPS.find((step) => !done.includes(step)) ?? 'test')
}

export async function moveOn(c: Context<Dashboard>, from: SetupStep) {
  await finishStep(c.var.store, from)
  const next = STEPS[STEPS.indexOf(from) + 1]
  return next ? toStep(c, next) : finish(c, '', 'setup_done')
}

/** For a step that has nothing left to fill in. */
export const Next = ({ from, label }: { from: SetupStep; label?: string }) => (
  <Form action={`${useView().base}/setup/next`} hidden={{ step: from }} class="row">
    <button type="submit" class="primary">
      {label ?? useWords(guideWords).next}
    </button>
  </Form>
)

/** The relay's address if one is set, or else that at which this browser has it. */
export async function likelyAddress(c: Context<Dashboard>): Promise<string> {
  // Behind a proxy, only the page before this one knows the scheme and the sub-path.
  const before = c.req.header('sec-fetch-site') === 'same-origin' && readRelayAddress(c.req.header('referer') ?? '')
  return (await c.var.relay.catalog.address()) ?? (before || new URL(c.req.url).origin)
}
