// What the forms of secrets do. Each value is tried at its vendor first, so that a wrong one replaces nothing.
import type { Context } from 'hono'
import type { SenderName } from '../../../domain/sender.ts'
import { hasFailed } from '../../../domain/setup.ts'
import { editSettings } from '../../../engine/editing/edit.ts'
import { replaceSecrets, saveAlertUrl, shopsOf, trySender } from '../../../engine/setup/secrets.ts'
import { refusal } from '../../../engine/stores/refusal.ts'
import { openSecrets, sealSecrets } from '../../../engine/stores/sealed.ts'
import type { Secrets } from '../../../settings/secrets.ts'
import { oneOf, readTyped } from '../input.ts'
import { finish } from '../render.tsx'
import { type Dashboard, wordsFor } from '../view.ts'
import { errorsOf } from './findings.tsx'
import { moveOn, toStep } from './guide.tsx'
import { GROUPS, type Group, ORIGINS } from './secret-forms.tsx'
import { secretsPage } from './secrets-page.tsx'
import { whatsappStep } from './step-whatsapp.tsx'
import { shopStep, yampiStep } from './step-yampi.tsx'
import { secretWords } from './words/secrets.ts'
import { guideWords } from './words/steps.ts'

type C = Context<Dashboard>

async function readSent(c: C, group: Group) {
  const typed = await readTyped(c)
  const from = oneOf('from', typed.from, ORIGINS) ?? 'secrets'
  const isOfYampi = group === 'yampi' || group === 'webhook'
  const page = from === 'secrets' ? secretsPage : isOfYampi ? yampiStep : whatsappStep
  const again = (errors: Record<string, string>) => page(c, { group, typed, errors })
  const secrets: Secrets = Object.fromEntries(GROUPS[group].map((name) => [name, typed[name]?.trim() ?? '']))
  const empty = GROUPS[group].filter((name) => !secrets[name]).map((name) => [name, wordsFor(c, secretWords).required])

  async function save(given: Secrets, afterwards?: () => Promise<unknown>) {
    const saved = await replaceSecrets(c.var.relay, c.var.store, given, c.var.session.person)
    if ('refusal' in saved) return again(errorsOf(c, GROUPS[group][0], saved))
    c.set('auditDetail', saved.changed.join(', '))
    await afterwards?.()
    if (from === 'setup') return isOfYampi ? moveOn(c, 'yampi') : toStep(c, 'whatsapp')
    // The checks say which hook is left to register, and offer to do it.
    return finish(c, saved.findings.every(({ verdict }) => verdict === 'ok') ? '/secrets' : '/checks', 'secrets_saved')
  }
  return { typed, from, secrets, again, save, missing: empty.length > 0 && Object.fromEntries(empty) }
}

export async function saveWebhookKey(c: C) {
  const { secrets, missing, again, save } = await readSent(c, 'webhook')
  return missing ? again(missing) : save(secrets)
}

export async function saveAlerts(c: C) {
  const [{ relay, store, session }, { secrets, again }] = [c.var, await readSent(c, 'alerts')]
  const fault = await saveAlertUrl(relay, store, secrets.alert_webhook_url ?? '', session.person)
  c.set('auditDetail', 'alert_webhook_url')
  return fault ? again(errorsOf(c, 'alert_webhook_url', fault)) : finish(c, '/secrets', 'secrets_saved')
}

export const saveSender = (sender: SenderName) => async (c: C) => {
  const [{ relay, store, session }, { from, secrets, missing, again, save }] = [c.var, await readSent(c, sender)]
  if (missing) return again(missing)
  const tried = await trySender(relay, store, sender, secrets)
  if ('refusal' in tried || hasFailed(tried)) return again(errorsOf(c, `${sender}_token`, tried))
  // In the guided set-up, giving a sender's keys is choosing it.
  return save(secrets, async () => {
    if (from === 'setup' && store.settings.sender !== sender)
      await editSettings(relay, store, { sender }, { who: session.person.name })
  })
}

/** Until a store is chosen nothing is saved: the two keys wait, sealed, in the next form. */
export async function findShop(c: C) {
  const [{ relay, store }, { from, secrets, missing, again }] = [c.var, await readSent(c, 'yampi')]
  if (missing) return again(missing)
  const key = relay.storageKey.ensure()
  if (!key) return again(errorsOf(c, 'yampi_user_token', refusal('no_storage_key')))
  const found = await shopsOf(relay, store, secrets)
  if ('shops' in found) return shopStep(c, found.shops, { from, keys: sealSecrets(secrets, key, store.settings.id) })
  return again(errorsOf(c, 'yampi_user_token', 'finding' in found ? found.finding : found))
}

export async function chooseShop(c: C) {
  const [{ relay, store }, { typed, again, save }] = [c.var, await readSent(c, 'yampi')]
  const keys = openSecrets(typed.keys ?? '', relay.storageKey.read(), store.settings.id)
  if (!keys || !typed.alias) return again({ yampi_user_token: wordsFor(c, guideWords).keysExpired })
  const { yampi_user_token, yampi_user_secret_key } = keys
  return save({ yampi_user_token, yampi_user_secret_key, yampi_alias: typed.alias })
}
