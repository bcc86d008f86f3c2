import type { Alert, Incident, StoreState } from '../../database/stores.ts'
import type { Store } from './store.ts'

const TEXTS: Record<Incident, Record<Alert['state'], string>> = {
  channel_down: {
    open: "The WhatsApp channel is down, and messages are waiting. Check the token, and pair the number again in Whapi's panel",
    recovered: 'The WhatsApp channel is back up',
  },
  quota_spent: {
    open: "Whapi's quota is spent, and messages are waiting. Renew or upgrade the plan",
    recovered: "Whapi's quota allows sending again",
  },
  backlog: {
    open: 'Part of the backlog will expire unsent. Resume the queue, raise rate_per_minute or send fewer kinds',
    recovered: 'The backlog has cleared',
  },
  webhook_off: {
    open: "Yampi's webhook is off, so orders arrive only with the check every 15 minutes",
    recovered: "Yampi's webhook is on again",
  },
  yampi_keys: {
    open: "Yampi refuses the API keys, which change with the user's password. Webhooks still work, but lost ones are not caught up. Set the new keys",
    recovered: 'Yampi accepts the API keys again',
  },
  yampi_401s: {
    open: "Yampi's webhook is being answered 401, and Yampi switches it off after 30 failures. Check YAMPI_WEBHOOK_SECRET",
    recovered: "Yampi's webhook is rightly signed again",
  },
  whapi_401s: {
    open: "Whapi's hook is being answered 401, so STOPs are not heard. Run yampi-relay connect",
    recovered: "Whapi's hook carries the right secret again",
  },
}

const MOST_WAITING_ALERTS = 20

function announce(store: Store, state: StoreState, incident: Incident, news: Alert['state'], detail = ''): void {
  const { id, name, alertUrl } = store.settings
  const text = `[${name ?? id}] ${TEXTS[incident][news]}.${detail && ` (${detail})`}`
  store.log(news === 'open' ? 'error' : 'info', text, { incident, state: news })
  if (!alertUrl) return
  state.alerts = [...state.alerts, { incident, state: news, text, at: store.now() }].slice(-MOST_WAITING_ALERTS)
}

/** Alerts, unless the incident is open already. */
export function openIncident(store: Store, state: StoreState, incident: Incident, detail = ''): void {
  if (state.incidents[incident]) return
  state.incidents[incident] = { since: store.now(), detail }
  announce(store, state, incident, 'open', detail)
}

export function closeIncident(store: Store, state: StoreState, incident: Incident): void {
  if (!state.incidents[incident]) return
  delete state.incidents[incident]
  announce(store, state, incident, 'recovered')
}
