import type { Context } from 'hono'
import { secretStates } from '../../../engine/stores/secrets.ts'
import type { Shop } from '../../../services/yampi/api.ts'
import { hookPath } from '../../../settings/settings.ts'
import { Heading } from '../parts/blocks.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { Foreign } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { likelyAddress, Next, renderStep } from './guide.tsx'
import {
  canSave,
  Folded,
  type Origin,
  type SecretAttempt,
  StorageKeyNotice,
  WebhookForm,
  YampiForm,
} from './secret-forms.tsx'
import { secretWords } from './words/secrets.ts'
import { guideWords } from './words/steps.ts'

export async function yampiStep(c: Context<Dashboard>, attempt?: SecretAttempt) {
  const [{ relay, store }, words] = [c.var, wordsFor(c, guideWords)]
  const secrets = await secretStates(relay, store)
  const { id, yampiKeys, yampiSecrets } = store.settings
  const isSet = yampiKeys !== null || yampiSecrets.length > 0
  const keys = canSave(secrets, 'yampi_user_token') && <YampiForm from="setup" attempt={attempt} />
  const body = (
    <>
      <StorageKeyNotice state={secrets.storageKey} />
      {isSet && [<p class="notice good">{words.yampiSet}</p>, <Next from="yampi" />]}
      {keys && !isSet && <div class="card">{keys}</div>}
      {keys && isSet && (
        <Folded label={words.otherKeys} open={attempt?.group === 'yampi'}>
          <div class="card">{keys}</div>
        </Folded>
      )}
      {canSave(secrets, 'yampi_webhook_secret') && (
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
      <Submit label={words.next} />
    </Form>
  )
  if (hidden.from === 'setup') return renderStep(c, 'yampi', form)
  return renderPage(c, {}, [<Heading title={wordsFor(c, secretWords).yampi} />, form])
}
