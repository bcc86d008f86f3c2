// A proxy may serve the relay under a sub-path without saying which. So pages are written with paths from the root,
// and leave with relative ones. Only a program that calls the relay directly gets them as written.
import type { Context, MiddlewareHandler } from 'hono'
import { ROOT } from './paths.ts'

const PROXY_HEADERS = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-prefix']
// No user's text can match: its quotes are escaped.
const OUR_ADDRESSES = /( (?:href|src|action|formaction|data-src)=")\/(?!\/)/g

const mayBeProxied = (c: Context) =>
  c.req.header('accept')?.includes('text/html') || PROXY_HEADERS.some((name) => c.req.header(name))

function rewritten(page: Response, root: string) {
  const rewrite = (html: string) => html.replace(OUR_ADDRESSES, `$1${root}`)
  if (page.headers.get('x-accel-buffering') !== 'no') return page.text().then(rewrite)
  // A page that shows its progress comes in pieces, each of whole tags.
  return page.body
    ?.pipeThrough(new TextDecoderStream())
    .pipeThrough(new TransformStream<string, string>({ transform: (html, out) => out.enqueue(rewrite(html)) }))
    .pipeThrough(new TextEncoderStream())
}

export const relativeAddresses: MiddlewareHandler = async (c, next) => {
  await next()
  if (!mayBeProxied(c)) return
  const folders = new URL(c.req.url).pathname.split('/').slice(1, -1)
  const root = '../'.repeat(folders.length) || './'
  const headers = new Headers(c.res.headers)

  const location = headers.get('location')
  if (location) headers.set('location', location.replace(/^\/(?!\/)/, root))

  // A cookie that names no path belongs to the folder of the address that set it, as the browser sees that.
  if (`/${folders.join('/')}` === ROOT) {
    const cookies = headers.getSetCookie()
    headers.delete('set-cookie')
    for (const cookie of cookies) headers.append('set-cookie', cookie.replace(/; Path=[^;]*/, ''))
  }

  const { status } = c.res
  const isPage = headers.get('content-type')?.startsWith('text/html')
  const body = isPage ? await rewritten(c.res, root) : c.res.body
  // Hono would copy the old headers over the new ones.
  c.res = undefined
  c.res = new Response(body, { status, headers })
}
