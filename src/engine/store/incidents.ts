import type { Alert, StoreState } from '../../database/stores.ts'
import { INCIDENT_WORDS, type Incident } from '../../domain/incidents.ts'
import type { Locale } from '../../domain/texts/locale.ts'
import type { Store } from './store.ts'

const MOST_WAITING_ALERTS = 20

function textOf({ settings }: Pick<Store, 'settings'>, news: News, locale: Locale): string {
  const { what, remedy, recovered } = INCIDENT_WORDS[locale][news.incident]
  const words = news.state === 'open' ? `${what} ${remedy}` : recovered
  return `[${settings.name ?? settings.id}] ${words}${news.detail ? ` (${news.detail})` : ''}`
}

export interface News extends Pick<Alert, 'incident' | 'state'> {
  detail?: string
}

/** Logs the news in English, and gives its alert in the store's locale. */
export function report(store: Pick<Store, 'settings' | 'log' | 'now'>, news: News): Alert {
  const { incident, state } = news
  store.log(state === 'open' ? 'error' : 'info', textOf(store, news, 'en'), { incident, state })
  return { incident, state, text: textOf(store, news, store.settings.locale), at: store.now() }
}

function announce(store: Store, state: StoreState, news: News): void {
  const alert = report(store, news)
  if (store.settings.alertUrl) state.alerts = [...state.alerts, alert].slice(-MOST_WAITING_ALERTS)
}

/** Alerts, unless the incident is open already. */
export function openIncident(store: Store, state: StoreState, incident: Incident, detail = ''): void {
  if (state.incidents[incident]) return
  state.incidents[incident] = { since: store.now(), detail }
  announce(store, state, { incident, state: 'open', detail })
}

export function closeIncident(store: Store, state: StoreState, incident: Incident): void {
  if (!state.incidents[incident]) return
  delete state.incidents[incident]
  announce(store, state, { incident, state: 'recovered' })
}
