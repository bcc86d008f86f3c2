import type { Context } from 'hono'
import { type Finding, hasFailed } from '../../../domain/setup.ts'
import { connectStore, setAddress } from '../../../engine/setup/connect.ts'
import { found } from '../../../engine/setup/findings.ts'
import { finishStep } from '../../../engine/setup/progress.ts'
import { readTyped } from '../input.ts'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { errorsOf, Fault, Findings, sentenceOf } from './findings.tsx'
import { likelyAddress, Next, renderStep } from './guide.tsx'
import { guideWords } from './words/steps.ts'

export async function addressStep(c: Context<Dashboard>, attempt?: Attempt, findings?: Finding[]) {
  const [{ may, base, locale }, words] = [viewOf(c), wordsFor(c, guideWords)]
  const address = await c.var.relay.catalog.address()
  if (!address && !may('admin')) {
    return renderStep(c, 'address', <Fault text={sentenceOf(found.address_unset(), locale)} />, attempt)
  }
  const form = (
    <Form action={`${base}/setup/address`} {...attempt} class="card stack">
      {may('admin') ? (
        <Field
          name="url"
          type="url"
          label={words.address}
          hint={words.addressHint}
          value={await likelyAddress(c)}
          required
        />
      ) : (
        <p>
          {words.addressIs} <code>{address}</code>
        </p>
      )}
      <Submit label={words.connect} />
    </Form>
  )
  return renderStep(c, 'address', [findings && <Findings findings={findings} />, form], attempt)
}

export async function connect(c: Context<Dashboard>) {
  const [{ relay, store }, typed] = [c.var, await readTyped(c)]
  const fault = viewOf(c).may('admin') && (await setAddress(relay, store, typed.url?.slice(0, 2000) ?? ''))
  if (fault) return addressStep(c, { typed, errors: errorsOf(c, 'url', fault) })
  const findings = await connectStore(relay, store)
  if (findings.some(hasFailed)) return addressStep(c, { typed, errors: {} }, findings)
  c.set('auditDetail', (await relay.catalog.address()) ?? '')
  await finishStep(store, 'address')
  return renderStep(c, 'address', [<Findings findings={findings} />, <Next from="address" />])
}
