// What a folder of the dashboard offers. features.ts lists them all.

import type { Hono, MiddlewareHandler } from 'hono'
import type { Locale } from '../../domain/texts/locale.ts'
import type { Least } from '../../engine/people/roles.ts'
import type { Config, StoreSettings } from '../../settings/settings.ts'
import type { Relay } from '../http/relay.ts'
import type { IconName } from './parts/icon.tsx'
import type { Dashboard } from './view.ts'

export const TABS = ['overview', 'conversations', 'campaigns', 'texts', 'more'] as const
export type Tab = (typeof TABS)[number]

/** A page's place in the navigation. The pages below its path belong to it too. */
export interface Link {
  tab: Tab
  /** From the store's path. */
  path: string
  /** The lowest role that is shown it. */
  needs: Least
  /** Without it, every store has the page. */
  shownFor?(settings: StoreSettings, config: Config): boolean
  icon: IconName
  /** The hint is shown on the "more" page. */
  words: Record<Locale, { title: string; hint?: string }>
}

export interface Feature {
  /** Under a store's path. Each is the owner's, unless its `allow` says otherwise. */
  routes?: Hono<Dashboard>
  /** Under /admin, outside any store. Each names its role with `allow`. */
  lobby?: Hono<Dashboard>
  /** Routes under /admin that need no login. They check their own credential, and limit their own body. */
  open?: Hono<Dashboard>
  links?: Link[]
  /** What a page says after `finish(c, path, name)`. All features share the names. */
  done?: Record<Locale, Record<string, string>>
  styles?: string
  /** Runs once on every page, in a block of its own. The page must work without it. */
  script?: string
  /** The limit of a route that takes more than a megabyte. */
  limitOf?(relay: Relay, path: string): MiddlewareHandler | undefined
}
