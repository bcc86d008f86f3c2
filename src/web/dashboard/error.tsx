import type { Context } from 'hono'
import { explain } from '../http/errors.ts'
import { Lobby, Shell } from './parts/shell.tsx'
import { Foreign } from './parts/text.tsx'
import { PageRefusal } from './refusal.ts'
import { renderDocument } from './render.tsx'
import { type Dashboard, viewOf } from './view.ts'

/** Where the form or link was, if that is in this store. A proxy may have put a sub-path before it. */
function wayBack(c: Context, base: string): string {
  const [, path = ''] = /(\/admin\/[^?#]*)/.exec(c.req.header('referer') ?? '') ?? []
  return path.startsWith(`${base}/`) && !path.endsWith('/confirm') ? path : base
}

/** It reads no storage, which may be what failed. */
export function errorPage(error: Error, c: Context<Dashboard>) {
  const { words, locale, base, storeName } = viewOf(c)
  const { status, message } = explain(error, c, c.var.relay.log)
  const isWorded = error instanceof PageRefusal
  const title = words.errors.titles[status] ?? words.errors.fault
  const content = (
    <>
      <h1>{title}</h1>
      <p role="alert">
        <Foreign
          text={isWorded ? error.wording(words, locale) : (words.errors.remedies[status] ?? words.errors.tryAgain)}
        />
      </p>
      {!isWorded && (
        <small>
          {words.frame.detail}: <Foreign text={message} />
        </small>
      )}
      <div class="row">
        <a class="button" href={wayBack(c, base)}>
          {words.frame.back}
        </a>
      </div>
    </>
  )
  const body = storeName ? (
    <Shell>
      <div class="card stack narrow">{content}</div>
    </Shell>
  ) : (
    <Lobby>{content}</Lobby>
  )
  return renderDocument(c, title, body, status)
}
