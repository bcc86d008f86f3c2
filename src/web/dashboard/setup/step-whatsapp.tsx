import type { Context } from 'hono'
import { pair } from '../../../engine/setup/pairing.ts'
import { secretStates } from '../../../engine/stores/secrets.ts'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { CreateChannel } from './channel.tsx'
import { Next, renderStep } from './guide.tsx'
import { PairingCard, type Shown } from './pairing.tsx'
import { canSave, Folded, MetaForm, type SecretAttempt, StorageKeyNotice, WhapiForm } from './secret-forms.tsx'
import { guideWords } from './words/steps.ts'

export async function whatsappStep(c: Context<Dashboard>, attempt?: SecretAttempt, given?: Shown) {
  const [{ relay, store }, words] = [c.var, wordsFor(c, guideWords)]
  const secrets = await secretStates(relay, store)
  const { sender, whapi, whapiPartner } = store.settings
  const shown = given ?? (sender === 'whapi' && whapi.token ? { pairing: await pair(store, 'qr') } : null)
  const isSet = sender === 'meta' || shown !== null
  const mayCreate = !isSet && whapiPartner !== null && viewOf(c).may('admin') && canSave(secrets, 'whapi_token')
  const token = canSave(secrets, 'whapi_token') && (
    <div class="card">
      <WhapiForm from="setup" attempt={attempt} />
    </div>
  )
  const body = (
    <>
      <StorageKeyNotice state={secrets.storageKey} />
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
      {canSave(secrets, 'meta_token') && (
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
