import type { Context } from 'hono'
import { pair } from '../../../engine/setup/pairing.ts'
import { secretStates } from '../../../engine/stores/secrets.ts'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { CreateChannel } from './channel.tsx'
import { Next, renderStep } from './guide.tsx'
import { PairingCard, type Shown } from './pairing.tsx'
import { Folded, MetaForm, type SecretAttempt, StorageKeyNotice, WhapiForm } from './secret-forms.tsx'
import { guideWords } from './words/steps.ts'

export async function whatsappStep(c: Context<Dashboard>, attempt?: SecretAttempt, given?: Shown) {
  const [{ relay, store }, words] = [c.var, wordsFor(c, guideWords)]
  const { states, storageKey } = await secretStates(relay, store)
  const { sender, whapi, whapiPartner } = store.settings
  const shown = given ?? (sender === 'whapi' && whapi.token ? { pairing: await pair(store, 'qr') } : null)
  const isSet = sender === 'meta' || shown !== null
  const mayTake = (name: keyof typeof states) => storageKey !== 'unset' && states[name] !== 'environment'
  const mayCreate = !isSet && whapiPartner !== null && viewOf(c).may('admin') && mayTake('whapi_token')
  const token = mayTake('whapi_token') && (
    <div class="card">
      <WhapiForm from="setup" attempt={attempt} />
    </div>
  )
  const body = (
    <>
      <StorageKeyNotice state={storageKey} />
      {sender === 'meta' && <p class="notice good">{words.metaSet}</p>}
      {shown && <PairingCard {...shown} page="/setup/whatsapp" />}
      {(sender === 'meta' || shown?.pairing.state === 'paired') && <Next from="whatsapp" />}
      {mayCreate && <CreateChannel />}
      {token && (isSet || mayCreate) ? (
        <Folded label={isSet ? words.otherToken : words.ownToken} open={attempt?.group === 'whapi'}>
          {token}
        </Folded>
      ) : (
        token
      )}
      {mayTake('meta_token') && (
        <Folded label={sender === 'meta' ? words.otherKeys : words.metaInstead} open={attempt?.group === 'meta'}>
          <div class="card">
            <MetaForm from="setup" attempt={attempt} />
          </div>
        </Folded>
      )}
    </>
  )
  return renderStep(c, 'whatsapp', body, attempt ?? shown?.attempt)
}
