// An app's one webhook, and its link to the account.
import { fields } from '../../../domain/loose.ts'
import type { Answer } from '../../http/simulation.ts'
import { metaError, ok } from './answers.ts'

const OBJECT = 'whatsapp_business_account'

export class SimulatedHooks {
  subscription: { callback_url: string; fields: string[] } | null = null
  isAppSubscribed = false
  /** An address that takes the account's messages away from the app's own. */
  override: string | null = null
  /** Makes Meta's GET to a new address, and gives the body of its answer. Unset, every address passes. */
  visit: ((url: string) => Promise<string>) | null = null

  async subscribe(body: unknown): Promise<Answer> {
    const form = typeof body === 'string' ? Object.fromEntries(new URLSearchParams(body)) : fields(body)
    if (form.object !== OBJECT || !form.callback_url || !form.fields) return metaError(100, 'A field is missing')
    const challenge = '1158201444'
    const query = { 'hub.mode': 'subscribe', 'hub.verify_token': String(form.verify_token), 'hub.challenge': challenge }
    if (this.visit && (await this.visit(`${form.callback_url}?${new URLSearchParams(query)}`)) !== challenge)
      return metaError(2200, 'Callback verification failed')
    this.subscription = { callback_url: String(form.callback_url), fields: String(form.fields).split(',') }
    return ok({ success: true })
  }

  subscriptions(): Answer {
    if (!this.subscription) return ok({ data: [] })
    const { callback_url, fields } = this.subscription
    return ok({ data: [{ object: OBJECT, callback_url, active: true, fields: fields.map((name) => ({ name })) }] })
  }

  subscribeApp(): Answer {
    this.isAppSubscribed = true
    this.override = null
    return ok({ success: true })
  }

  subscribedApps(id: string): Answer {
    const app = { whatsapp_business_api_data: { id }, override_callback_uri: this.override ?? undefined }
    return ok({ data: this.isAppSubscribed ? [app] : [] })
  }
}
