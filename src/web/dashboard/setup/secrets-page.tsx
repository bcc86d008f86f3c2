import type { Context } from 'hono'
import { secretStates } from '../../../engine/stores/secrets.ts'
import { hookPath } from '../../../settings/settings.ts'
import { Badge, Heading } from '../parts/blocks.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { likelyAddress } from './guide.tsx'
import * as forms from './secret-forms.tsx'
import { secretWords } from './words/secrets.ts'

const TONES = { saved: 'good', environment: 'info', missing: 'plain' } as const

export async function secretsPage(c: Context<Dashboard>, attempt?: forms.SecretAttempt) {
  const [{ relay, store }, words] = [c.var, wordsFor(c, secretWords)]
  const secrets = await secretStates(relay, store)
  const props = { from: 'secrets', attempt } as const
  const url = (await likelyAddress(c)) + hookPath('yampi', store.settings.id)
  const cards = [
    ['yampi', <forms.YampiForm {...props} />],
    ['webhook', <forms.WebhookForm {...props} url={url} />],
    ['whapi', <forms.WhapiForm {...props} />],
    ['meta', <forms.MetaForm {...props} />],
    ['alerts', viewOf(c).may('admin') && <forms.AlertsForm {...props} />],
  ] as const
  return renderPage(
    c,
    { status: attempt && 400 },
    <div class="stack narrow">
      <Heading title={words.title} lead={words.lead} />
      <forms.StorageKeyNotice state={secrets.storageKey} />
      {cards.map(([group, form]) => {
        const [name] = forms.GROUPS[group]
        const state = secrets.states[name]
        const isOpen = attempt?.group === group
        return (
          <section class="card stack close">
            <div class="spread">
              <h2>{words[group]}</h2>
              <Badge tone={TONES[state]}>{words.states[state]}</Badge>
            </div>
            {form && (isOpen || forms.canSave(secrets, name)) && (
              <forms.Folded label={state === 'saved' ? words.replace : words.add} open={isOpen}>
                {form}
              </forms.Folded>
            )}
          </section>
        )
      })}
    </div>,
  )
}
