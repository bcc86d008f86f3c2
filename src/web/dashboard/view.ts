import type { Context } from 'hono'
import { createContext, useContext } from 'hono/jsx'
import type { Locale } from '../../domain/texts/locale.ts'
import { type Least, may as roleMay } from '../../engine/people/roles.ts'
import type { Store } from '../../engine/store/store.ts'
import type { Relay } from '../http/relay.ts'
import type { Assets } from './assets.ts'
import { brandNameOf } from './brand.ts'
import type { Feature } from './feature.ts'
import { formatsOf } from './formats.ts'
import { ROOT, storePath } from './paths.ts'
import type { Session } from './security/session.ts'
import { wordsOf } from './words/index.ts'

/** It comes with the request, since the features import the frame. */
type Frame = { features: Feature[]; assets: Assets }

/** What the guards set, in this order. */
export type Dashboard = { Variables: { relay: Relay; frame: Frame; session: Session; store: Store } }

/** What every part of a page may need. Login and error pages are made before there is a session or a store. */
export function viewOf(c: Context<Dashboard>) {
  const { relay, frame } = c.var
  const { session, store }: Partial<Dashboard['Variables']> = c.var
  const { locale } = store?.settings ?? relay.config
  const may = (least: Least) => session !== undefined && roleMay(session.person, least)
  const [base, path] = [store ? storePath(store.settings.id) : ROOT, c.req.path]
  const links = frame.features
    .flatMap((feature) => feature.links ?? [])
    .filter(({ needs, shownFor }) => store && may(needs) && (shownFor?.(store.settings, relay.config) ?? true))
  const above = links.filter(
    (link) => path === base + link.path || (link.path && path.startsWith(`${base}${link.path}/`)),
  )
  return {
    locale,
    words: wordsOf(locale),
    format: formatsOf(locale, store?.settings.timezone ?? 'UTC'),
    now: relay.now(),
    base,
    path,
    may,
    /** Those that the role may open, and the one that this page belongs to. */
    links,
    link: above.sort((a, b) => b.path.length - a.path.length)[0],
    assets: frame.assets,
    brandName: brandNameOf(relay.config),
    storeName: store && (store.settings.name ?? store.settings.id),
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

/** A feature's own words in the page's locale: `useWords` in a part, `wordsFor` in a route. */
export const useWords = <Words>(table: Record<Locale, Words>): Words => table[useView().locale]
export const wordsFor = <Words>(c: Context<Dashboard>, table: Record<Locale, Words>): Words =>
  table[(c.var.store?.settings ?? c.var.relay.config).locale]
