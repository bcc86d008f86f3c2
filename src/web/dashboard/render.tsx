import type { Context } from 'hono'
import { html } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { countUnsure } from '../../database/buyers.ts'
import { loadState } from '../../database/stores.ts'
import { countUnmatchedSenders } from '../../database/unmatched.ts'
import { ICON_PATH, STYLESHEET_PATH } from './assets.ts'
import { type Section, Shell } from './parts/shell.tsx'
import { storePath, withQuery } from './paths.ts'
import { type Dashboard, ViewContext, viewOf } from './view.ts'
import type { Words } from './words/index.ts'

export type Done = keyof Words['done']

export function renderDocument(c: Context<Dashboard>, title: string, body: Child, status: ContentfulStatusCode = 200) {
  const view = viewOf(c)
  const document = (
    <html lang={view.locale}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        <title>{`${title} · ${view.storeName ?? view.words.frame.product}`}</title>
        <link rel="icon" href={ICON_PATH} type="image/svg+xml" />
        <link rel="stylesheet" href={STYLESHEET_PATH} />
      </head>
      <body>
        <ViewContext.Provider value={view}>{body}</ViewContext.Provider>
      </body>
    </html>
  )
  return c.html(html`<!doctype html>${document}`, status)
}

/** A page of a store, inside its navigation. */
export async function renderPage(
  c: Context<Dashboard>,
  page: { section: Section; title?: string; status?: ContentfulStatusCode },
  body: Child,
) {
  const [{ read }, { words }] = [c.var.store, viewOf(c)]
  const [{ paused }, [unsure], [unmatched]] = await Promise.all([
    loadState(read),
    countUnsure(read, {}),
    countUnmatchedSenders(read, {}),
  ])
  const toDecide = (unsure?.count ?? 0) + (unmatched?.count ?? 0)
  const done = Object.entries(words.done).find(([name]) => name === c.req.query('done'))?.[1]
  const shell = <Shell {...{ section: page.section, paused, toDecide, done }}>{body}</Shell>
  return renderDocument(c, page.title ?? words.frame.sections[page.section], shell, page.status)
}

/** Ends an action on a page of the store that says what was done, so that reloading repeats nothing. */
export const finish = (c: Context<Dashboard>, path: string, done: Done) =>
  c.redirect(withQuery(storePath(c.var.store.settings.id) + path, { done }), 303)
