import type { Context } from 'hono'
import { createContext, useContext } from 'hono/jsx'
import type { Store } from '../../engine/store/store.ts'
import { storesOf } from '../http/access.ts'
import type { Relay } from '../http/relay.ts'
import { formatsOf } from './formats.ts'
import { ROOT, storePath } from './paths.ts'
import type { Session } from './security/session.ts'
import { wordsOf } from './words/index.ts'

/** What the guards set, in this order. */
export type Dashboard = { Variables: { relay: Relay; session: Session; store: Store } }

/** What every part of a page may need. Login and error pages are made before there is a session or a store. */
export function viewOf(c: Context<Dashboard>) {
  const { relay } = c.var
  const { session, store }: Partial<Dashboard['Variables']> = c.var
  const { locale } = store?.settings ?? relay.config
  return {
    locale,
    words: wordsOf(locale),
    format: formatsOf(locale, store?.settings.timezone ?? 'UTC'),
    now: relay.now(),
    base: store ? storePath(store.settings.id) : ROOT,
    storeName: store && (store.settings.name ?? store.settings.id),
    hasOtherStores: session !== undefined && storesOf(relay.config, session.access).length > 1,
    formToken: session?.formToken,
  }
}

export type View = ReturnType<typeof viewOf>

export const ViewContext = createContext<View | null>(null)

export function useView(): View {
  const view = useContext(ViewContext)
  if (!view) throw new Error('a part of a page was rendered outside its document')
  return view
}
