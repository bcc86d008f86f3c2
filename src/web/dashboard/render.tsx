import type { Context } from 'hono'
import { html } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { countUnsure } from '../../database/buyers.ts'
import { loadState } from '../../database/stores.ts'
import { countUnmatchedSenders } from '../../database/unmatched.ts'
import { countWaiting } from '../../engine/conversation/kept.ts'
import { Disconnected, Paused } from './parts/banners.tsx'
import { Shell } from './parts/shell.tsx'
import { storePath, withQuery } from './paths.ts'
import { type Dashboard, ViewContext, viewOf } from './view.ts'

export function renderDocument(c: Context<Dashboard>, title: string, body: Child, status: ContentfulStatusCode = 200) {
  const view = viewOf(c)
  const document = (
    <html lang={view.locale}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>{`${title} · ${view.storeName ?? view.brandName}`}</title>
        <link rel="icon" href={view.assets.icon.path} type="image/svg+xml" />
        <link rel="stylesheet" href={view.assets.stylesheet.path} />
        <script type="module" src={view.assets.script.path} />
      </head>
      <body>
        <ViewContext.Provider value={view}>{body}</ViewContext.Provider>
      </body>
    </html>
  )
  return c.html(html`<!doctype html>${document}`, status)
}

/** A `Live` part alone, for its script to fetch. */
export const renderFragment = (c: Context<Dashboard>, part: Child, status: ContentfulStatusCode = 200) =>
  c.html(html`${<ViewContext.Provider value={viewOf(c)}>{part}</ViewContext.Provider>}`, status)

/** A page of a store, inside its navigation. Its title is its link's, unless it gives one. */
export async function renderPage(
  c: Context<Dashboard>,
  page: { title?: string; status?: ContentfulStatusCode },
  body: Child,
) {
  const [{ read, settings }, { words, locale, link }] = [c.var.store, viewOf(c)]
  const [{ paused, incidents }, [unsure], [unmatched]] = await Promise.all([
    loadState(read),
    countUnsure(read, {}),
    countUnmatchedSenders(read, {}),
  ])
  const toDecide = (unsure?.count ?? 0) + (unmatched?.count ?? 0) + (await countWaiting(c.var.store))
  const notices = c.var.frame.features.flatMap(({ done }) => Object.entries(done?.[locale] ?? {}))
  const done = new Map(notices).get(c.req.query('done') ?? '')
  // Meta's numbers are not paired: its checks say what is wrong.
  const fixedAt = settings.sender === 'meta' ? '/checks' : '/pairing'
  const banners = [incidents.channel_down && <Disconnected fixedAt={fixedAt} />, paused && <Paused />]
  const shell = (
    <Shell banners={banners} done={done} waiting={{ '/replies': toDecide }}>
      {body}
    </Shell>
  )
  return renderDocument(c, page.title ?? link?.words[locale].title ?? words.frame.tabs.more, shell, page.status)
}

/** Ends an action on a page of the store that says what was done, so that reloading repeats nothing. */
export const finish = (c: Context<Dashboard>, path: string, done: string) =>
  c.redirect(withQuery(storePath(c.var.store.settings.id) + path, { done }), 303)
