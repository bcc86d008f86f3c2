import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { stepsOf } from '../../../domain/messages/rules.ts'
import { isOn, rememberSteps } from '../../../engine/editing/kinds.ts'
import { MOST_STEPS } from '../../../settings/bounds.ts'
import { Heading } from '../parts/blocks.tsx'
import { Field } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { type DraftStep, fieldName } from './draft.ts'
import { Closed, KindSwitch, SaveBar } from './parts.tsx'
import { Conditions, Delay, FORM, isImmediate, Texts } from './step.tsx'
import { editorWords } from './words/editor.ts'
import { type EditableKind, occasions } from './words/kinds.ts'

export interface KindForm {
  kind: EditableKind
  steps: DraftStep[]
  /** Of the saved steps that the form began from. */
  stamp: string
  isUnsaved?: boolean
  errors?: Record<string, string | undefined>
  refusal?: { status: ContentfulStatusCode; words: string }
  test?: { place: number; typed: string; sentTo?: string }
}

export async function renderKind(
  c: Context<Dashboard>,
  { kind, steps, stamp, isUnsaved, errors, refusal, test }: KindForm,
) {
  const { relay, store } = c.var
  const [{ settings }, { base, locale, words: shared }, words] = [store, viewOf(c), wordsFor(c, editorWords)]
  const [path, on, isOpen] = [`${base}/texts/${kind}`, isOn(kind, settings), relay.config.dashboardEdits]
  const remembered = (await rememberSteps(relay.config, store))(kind)
  const hasText = stepsOf(kind, { ...settings, messages: { [kind]: remembered } }).length > 0

  const Test = ({ place }: { place: number }) => (
    <div class="stack close" id={`test${place}`}>
      <div class="send-test">
        <Field name={fieldName(place, 'phone')} label={words.phone} type="tel" autocomplete="tel" value={test?.typed} />
        <button type="submit" formaction={`${path}/test#test${place}`} name="place" value={place}>
          {words.test}
        </button>
      </div>
      {test?.sentTo && test.place === place && (
        <p class="notice good" role="status">
          {words.testSent}{' '}
          <a href={`${base}/buyers/${test.sentTo.slice(1)}`} target="_blank" rel="noopener">
            {words.followTest}
          </a>
        </p>
      )}
      {store.sender.needsReplyTimes && <small>{words.testWindow}</small>}
    </div>
  )

  const Step = ({ step, place }: { step: DraftStep; place: number }) => {
    const props = { settings, kind, step, place }
    return (
      <section class="card stack" id={`step${place}`} aria-label={words.step(place + 1)}>
        {steps.length > 1 && (
          <div class="spread">
            <h2>{words.step(place + 1)}</h2>
            <button
              type="submit"
              hidden={!isOpen}
              class="small danger"
              formaction={`${path}/steps`}
              name="remove"
              value={place}
            >
              {words.remove}
            </button>
          </div>
        )}
        <input type="hidden" name={fieldName(place, 'expires')} value={step.expires} />
        <div class="choices">
          <Delay {...props} />
        </div>
        <Texts {...props} />
        <Conditions {...props} />
        <Test place={place} />
      </section>
    )
  }

  return renderPage(
    c,
    { title: shared.kinds[kind], status: refusal?.status },
    <>
      <a href={`${base}/texts`}>‹ {words.back}</a>
      <div class="kind-heading">
        <Heading title={shared.kinds[kind]} lead={occasions[locale][kind]} />
        {hasText && <KindSwitch kind={kind} isOn={on} from="kind" disabled={!isOpen} />}
      </div>
      {!isOpen && <Closed />}
      {!on && <p class="notice plain">{words.isOff}</p>}
      {words.senderNotes[settings.sender] && <p class="notice info">{words.senderNotes[settings.sender]}</p>}
      {refusal && (
        <p class="notice bad" role="alert">
          {refusal.words}
        </p>
      )}
      <Form id={FORM} action={path} hidden={{ stamp }} errors={errors} class="stack">
        {/* Enter presses a form's first button, which must not be one that removes. */}
        <button type="submit" hidden disabled={!isOpen} />
        {steps.map((step, place) => (
          <Step step={step} place={place} />
        ))}
        {isOpen && (
          <>
            <div class="row">
              {steps.length < MOST_STEPS && !isImmediate(kind) && (
                <button type="submit" formaction={`${path}/steps#step${steps.length}`}>
                  {words.add}
                </button>
              )}
              {on && (
                <button type="submit" formaction={`${path}/restore`}>
                  {words.restore}
                </button>
              )}
            </div>
            <SaveBar label={on ? words.save : words.saveAndOn} isUnsaved={isUnsaved} />
          </>
        )}
      </Form>
    </>,
  )
}
