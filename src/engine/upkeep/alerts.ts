import { loadState } from '../../database/stores.ts'
import { DAY, MINUTE, SECOND } from '../../domain/time/duration.ts'
import { postToAlertUrl } from '../../services/http/alert.ts'
import { describeAnswer } from '../../services/http/json-call.ts'
import { type News, report } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'

type Poster = Pick<Store, 'settings' | 'transport' | 'log'>

/** Gives why it was not delivered; null if it was, or if the store has nowhere to send it. */
export async function postAlert(
  { settings, transport, log }: Poster,
  { text, incident, state }: { text: string; incident: string; state: string },
): Promise<string | null> {
  if (!settings.alertUrl) return null
  const answer = await postToAlertUrl(transport, settings.alertUrl, text, { store: settings.id, incident, state })
  if (answer.ok) return null
  log('warn', 'an alert was not delivered', { answer: describeAnswer(answer) })
  return describeAnswer(answer)
}

/** Logs and posts at once, with no database. False means that it is worth trying again. */
export const alertNow = async (store: Poster & Pick<Store, 'now'>, news: News): Promise<boolean> =>
  (await postAlert(store, report(store, news))) === null

/** The task: posts the oldest waiting alert, and tries for a day. */
export async function deliverAlert(store: Store): Promise<number | null> {
  const [alert] = (await loadState(store.read)).alerts
  if (!alert) return null

  const failure = await postAlert(store, alert)
  // A clock that was ahead when the alert was made must not keep it at the head of the line.
  const age = Math.abs(store.now() - alert.at)
  if (failure && age < DAY) return store.now() + Math.min(5 * MINUTE, Math.max(2 * SECOND, age))
  await store.change((state) => {
    if (JSON.stringify(state.alerts[0]) === JSON.stringify(alert)) state.alerts.shift()
  })
  return null
}
