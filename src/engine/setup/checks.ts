// What `doctor`, GET /checks and the checks page tell of a store. It sends no message and changes nothing.
import type { HookName } from '../../database/stores.ts'
import { loadState } from '../../database/stores.ts'
import { withoutSecrets } from '../../domain/addresses.ts'
import type { Checks, Finding } from '../../domain/setup.ts'
import type { Locale } from '../../domain/texts/locale.ts'
import { checkYampi } from '../../services/yampi/checks.ts'
import type { Config } from '../../settings/settings.ts'
import { warningsOf } from '../../settings/warnings.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'
import type { Stores } from '../stores/stores.ts'
import { postAlert } from '../upkeep/alerts.ts'
import { found } from './findings.ts'
import { askHook } from './reach.ts'
import { type Caller, sendersOf, setupOf } from './senders.ts'

const TEST_ALERT: Record<Locale, string> = {
  en: 'This is a test. Alerts about this store will arrive here.',
  'pt-BR': 'Este é um teste. Os alertas desta loja vão chegar aqui.',
}

/** A store that was made at run time has no place in the file, so its secrets go by their bare names. */
const asSaved = (finding: Finding, id: string): Finding => ({
  ...finding,
  text: { ...finding.text, en: finding.text.en.replaceAll(`stores.${id}.`, '') },
})

/** A vendor tells where a hook points, and whoever has the vendor's panel can change that: hence `mayCall`. */
export async function checkStore(
  caller: Caller,
  config: Config,
  mayCall: (url: string) => boolean,
): Promise<Finding[]> {
  const { settings, transport } = caller

  async function withHook(hook: HookName, checks: Promise<Checks>): Promise<Finding[]> {
    const { findings, hookUrl } = await checks
    if (!hookUrl) return findings
    const reach = mayCall(hookUrl)
      ? await askHook(caller, hook, hookUrl)
      : found.relay_not_asked(withoutSecrets(hookUrl))
    return [...findings, reach]
  }

  const ofServices = await Promise.all([
    ...sendersOf(settings).map((sender) => withHook(sender, setupOf(caller, sender).check())),
    withHook('yampi', checkYampi(settings, transport, caller.now())),
  ])
  return [
    ...warningsOf(config, settings).map((warning) => found.setting_unwise(warning)),
    ...(settings.requireOptIn === null ? [found.opt_in_unset()] : []),
    ...(settings.alertUrl ? [] : [found.alerts_unset()]),
    ...ofServices
      .flat()
      .map((finding) => (config.written.own.has(settings.id) ? finding : asSaved(finding, settings.id))),
  ]
}

/** The checks from inside a running relay, which calls no address but one that an admin has set or is using. */
export async function checkRunning(
  relay: Stores & { checkStorage(): Promise<void> },
  store: Store,
  adminUrl: string | null,
): Promise<Finding[]> {
  const hosts = [await relay.catalog.address(), adminUrl].flatMap((url) => URL.parse(url ?? '')?.host ?? [])
  const storage = await relay.checkStorage().then(found.storage_works, (error) => found.storage_fails(errorText(error)))
  const isKeyLost = Boolean((await loadState(store.read).catch(() => null))?.incidents.secrets_lost)
  return [
    storage,
    ...(isKeyLost ? [found.secrets_lost()] : []),
    ...(await checkStore(store, relay.config, (url) => hosts.includes(URL.parse(url)?.host ?? ''))),
  ]
}

export async function testAlert(store: Pick<Store, 'settings' | 'transport' | 'log'>): Promise<Finding> {
  const { id, name, locale, alertUrl } = store.settings
  if (!alertUrl) return found.alerts_unset()
  const failure = await postAlert(store, {
    text: `[${name ?? id}] ${TEST_ALERT[locale]}`,
    incident: 'test',
    state: 'test',
  })
  return failure ? found.alert_undelivered(failure) : found.alert_delivered()
}
