import type { Context } from 'hono'
import { EDITABLE_KINDS, KINDS } from '../../../domain/messages/kinds.ts'
import { cleanPhone } from '../../../domain/phones/clean.ts'
import { DAY, readDuration } from '../../../domain/time/duration.ts'
import { editSettings, readSettings } from '../../../engine/editing/edit.ts'
import { patchOff, patchOn, rememberSteps } from '../../../engine/editing/kinds.ts'
import { sendSample } from '../../../engine/editing/send-sample.ts'
import { MOST_STEPS } from '../../../settings/bounds.ts'
import type { FieldFault } from '../../../settings/faults.ts'
import { readAddress } from '../../../settings/values.ts'
import { writeSteps } from '../../../settings/write.ts'
import { readFields, readTyped, requireOneOf } from '../input.ts'
import { turnAway } from '../refusal.ts'
import { finish } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { readReais } from './conditions.ts'
import { draftOf, fieldName, readDraft, stampOf, writeDraft } from './draft.ts'
import { toLiquid } from './friendly.ts'
import { type KindForm, renderKind } from './kind-page.tsx'
import { authorOf, noteEdit } from './parts.tsx'
import { DELAYS } from './step.tsx'
import { asSentence, textError } from './text-editor.tsx'
import { editorWords } from './words/editor.ts'

type Page = Context<Dashboard>

export const kindInPath = (c: Page) =>
  EDITABLE_KINDS.find((kind) => kind === c.req.param('kind')) ?? turnAway(404, ({ errors }) => errors.noPage)

async function readKindForm(c: Page): Promise<KindForm & { typed: Record<string, string> }> {
  const [kind, typed] = [kindInPath(c), await readTyped(c)]
  return { kind, typed, steps: readDraft(kind, typed), stamp: typed.stamp ?? '', isUnsaved: true }
}

export async function kindPage(c: Page) {
  const [kind, { relay, store }] = [kindInPath(c), c.var]
  await readSettings(relay, store)
  const steps = writeSteps((await rememberSteps(relay.config, store))(kind))
  const { settings } = store
  return renderKind(c, {
    kind,
    steps: steps.map((step) => draftOf(kind, step, settings)),
    stamp: stampOf(kind, settings),
  })
}

/** Adds or removes a step in the form alone. A new one repeats the last, a day or more later. */
export async function changeSteps(c: Page) {
  const form = await readKindForm(c)
  const { kind, steps, typed } = form
  const last = steps.at(-1)
  if (typed.remove !== undefined) {
    if (steps.length > 1) steps.splice(Number(typed.remove), 1)
  } else if (last && steps.length < MOST_STEPS) {
    const later = (readDuration(last.delay) ?? KINDS[kind].delay) + DAY / 2
    steps.push({ ...last, delay: DELAYS.find((delay) => Number(readDuration(delay)) > later) ?? last.delay })
  }
  return renderKind(c, form)
}

/** Each case is checked alone, so that its error stands beside its own box. */
function errorsIn(c: Page, { kind, steps }: KindForm): [string, string][] {
  return steps
    .flatMap(({ texts, least }, place) => [
      ...texts.map(([name, text]) => [fieldName(place, name), textError(kind, text, c.var.store.settings)]),
      [fieldName(place, 'least'), least && readReais(least) === null && wordsFor(c, editorWords).wrong.least],
    ])
    .filter((pair): pair is [string, string] => Boolean(pair[1]))
}

function besideField(c: Page, { path, problem }: FieldFault): [string, string] {
  const [{ locale }, { wrong }] = [viewOf(c), wordsFor(c, editorWords)]
  const [, place = 0, key] = /(?:\.(\d+))?\.(\w+)$/.exec(path) ?? []
  const field = (['when', 'image', 'delay'] as const).find((one) => one === key) ?? 'usual'
  return [
    fieldName(Number(place), field),
    problem ? asSentence(problem, locale) : field === 'image' ? wrong.image : wrong.delay,
  ]
}

export async function saveKind(c: Page) {
  const [form, { relay, store }, words] = [await readKindForm(c), c.var, wordsFor(c, editorWords)]
  const { kind, steps } = form
  const wrong = (errors: [string, string][]) =>
    renderKind(c, { ...form, errors: Object.fromEntries(errors), refusal: { status: 400, words: words.notSaved } })
  const stale = () =>
    renderKind(c, { ...form, stamp: stampOf(kind, store.settings), refusal: { status: 409, words: words.stale } })

  const errors = errorsIn(c, form)
  if (errors.length > 0) return wrong(errors)
  const { version } = await readSettings(relay, store)
  if (form.stamp !== stampOf(kind, store.settings)) return stale()
  const patch = patchOn(
    relay.config,
    store,
    kind,
    steps.map((step) => writeDraft(kind, step, store.settings)),
  )
  const edited = noteEdit(c, await editSettings(relay, store, patch, authorOf(c, version)))
  if (edited.refusal === 'invalid') return wrong(edited.faults.map((fault) => besideField(c, fault)))
  return edited.refusal ? stale() : finish(c, `/texts/${kind}`, 'textSaved')
}

export async function restoreKind(c: Page) {
  const kind = kindInPath(c)
  noteEdit(c, await editSettings(c.var.relay, c.var.store, { messages: { [kind]: null } }, authorOf(c)))
  return finish(c, `/texts/${kind}`, 'textRestored')
}

export async function switchKind(c: Page) {
  const [kind, field, { relay, store }] = [kindInPath(c), await readFields(c), c.var]
  const toOn = requireOneOf('to', field('to'), ['on', 'off']) === 'on'
  await readSettings(relay, store)
  const steps = writeSteps((await rememberSteps(relay.config, store))(kind))
  const edited = noteEdit(
    c,
    await editSettings(relay, store, toOn ? patchOn(relay.config, store, kind, steps) : patchOff(kind), authorOf(c)),
  )
  if (edited.refusal) return kindPage(c)
  return finish(c, field('from') === 'kind' ? `/texts/${kind}` : '/texts', toOn ? 'kindOn' : 'kindOff')
}

/** Sends the open case of one step as it was typed, saved or not. */
export async function testKind(c: Page) {
  const [form, { store }, words] = [await readKindForm(c), c.var, wordsFor(c, editorWords)]
  const place = Number(form.typed.place)
  const { texts = [], shown, image = '' } = form.steps[place] ?? {}
  const [name, text] =
    texts.find(([name]) => name === shown) ?? texts[0] ?? turnAway(404, ({ errors }) => errors.noPage)
  const test = { place, typed: form.typed[fieldName(place, 'phone')] ?? '' }
  const wrong = (field: Parameters<typeof fieldName>[1], error: string) =>
    renderKind(c, {
      ...form,
      test,
      errors: { [fieldName(place, field)]: error },
      refusal: { status: 400, words: words.notSent },
    })

  const [error, phone] = [textError(form.kind, text, store.settings), cleanPhone(test.typed, store.settings.country)]
  if (error) return wrong(name, error)
  if (!phone) return wrong('phone', words.badPhone)
  const sent = await sendSample(store, {
    kind: form.kind,
    text: toLiquid(text),
    phone,
    image: readAddress(image),
    only: texts.length > 1 ? name : undefined,
  })
  return 'refusal' in sent
    ? wrong('phone', words.testRefused[sent.refusal])
    : renderKind(c, { ...form, test: { ...test, sentTo: phone } })
}
