import { loadState } from '../../database/stores.ts'
import { DAY, MINUTE, SECOND } from '../../domain/time/duration.ts'
import { callJson, describeAnswer } from '../../services/http/json-call.ts'
import type { Store } from '../store/store.ts'

/** The task: posts the oldest waiting alert, and tries for a day. */
export async function deliverAlert(store: Store): Promise<number | null> {
  const [alert] = (await loadState(store.read)).alerts
  const { id, alertUrl: url } = store.settings
  if (!alert) return null

  if (url) {
    // Slack reads these three as markup, and a store's name or Whapi's words may hold them.
    const text = alert.text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
    const body = { text, store: id, incident: alert.incident, state: alert.state }
    const answer = await callJson(store.transport, { method: 'POST', url, headers: {}, timeout: 10 * SECOND }, body)
    const age = store.now() - alert.at
    if (!answer.ok) store.log('warn', 'an alert was not delivered', { answer: describeAnswer(answer) })
    if (!answer.ok && age < DAY) return store.now() + Math.min(5 * MINUTE, Math.max(2 * SECOND, age))
  }
  await store.change((state) => {
    if (JSON.stringify(state.alerts[0]) === JSON.stringify(alert)) state.alerts.shift()
  })
  return null
}
