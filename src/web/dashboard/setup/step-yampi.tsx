import type { Context } from 'hono'
import { secretStates } from '../../../engine/stores/secrets.ts'
import type { Shop } from '../../../services/yampi/api.ts'
import { hookPath } from '../../../settings/settings.ts'
import { Heading } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Foreign } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { likelyAddress, Next, renderStep } from './guide.tsx'
import { Folded, type Origin, type SecretAttempt, StorageKeyNotice, WebhookForm, YampiForm } from './secret-forms.tsx'
import { secretWords } from './words/secrets.ts'
import { guideWords } from './words/steps.ts'

export async function yampiStep(c: Context<Dashboard>, attempt?: SecretAttempt) {
  const [{ relay, store }, words] = [c.var, wordsFor(c, guideWords)]
  const { states, storageKey } = await secretStates(relay, store)
  const { id, yampiKeys, yampiSecrets } = store.settings
  const isSet = yampiKeys !== null || yampiSecrets.length > 0
  const mayTake = (name: keyof typeof states) => storageKey !== 'unset' && states[name] !== 'environment'
  const keys = mayTake('yampi_user_token') && <YampiForm from="setup" attempt={attempt} />
  const body = (
    <>
      <StorageKeyNotice state={storageKey} />
      {isSet && [<p class="notice good">{words.yampiSet}</p>, <Next from="yampi" />]}
      {keys && !isSet && <div class="card">{keys}</div>}
      {keys && isSet && (
        <Folded label={words.otherKeys} open={attempt?.group === 'yampi'}>
          <div class="card">{keys}</div>
        </Folded>
      )}
      {mayTake('yampi_webhook_secret') && (
        <Folded label={words.pasteInstead} open={attempt?.group === 'webhook'}>
          <div class="card">
            <WebhookForm from="setup" attempt={attempt} url={(await likelyAddress(c)) + hookPath('yampi', id)} />
          </div>
        </Folded>
      )}
    </>
  )
  return renderStep(c, 'yampi', body, attempt)
}

export function shopStep(c: Context<Dashboard>, shops: Shop[], hidden: { from: Origin; keys: string }) {
  const words = wordsFor(c, guideWords)
  const isOnly = shops.length === 1
  const form = (
    <Form action={`${viewOf(c).base}/secrets/yampi`} hidden={hidden} class="card stack narrow">
      <fieldset>
        <legend>{isOnly ? words.oneShop : words.whichShop}</legend>
        {shops.map(({ alias, name }) => (
          <label class="choice">
            <input
              type="radio"
              name="alias"
              value={alias}
              checked={isOnly || alias === c.var.store.settings.yampiKeys?.alias}
              required
            />
            <Foreign text={name} />
          </label>
        ))}
      </fieldset>
      <div class="row">
        <button type="submit" class="primary">
          {words.next}
        </button>
      </div>
    </Form>
  )
  if (hidden.from === 'setup') return renderStep(c, 'yampi', form)
  return renderPage(c, {}, [<Heading title={wordsFor(c, secretWords).yampi} />, form])
}
