import { burst } from './load.ts'
import { median } from './report.ts'
import { ADMIN, SECRETS } from './rig.ts'

/** The cookie of an admin's session. */
export async function logIn(url) {
  const body = new URLSearchParams({ token: SECRETS.ADMIN_TOKEN })
  const { headers } = await fetch(`${url}/admin/login`, { method: 'POST', body, redirect: 'manual' })
  return headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ')
}

/** Each page and list route with its milliseconds: the median of five requests. */
export async function timePages({ relay }) {
  const phone = (await burst(relay.url, 1)).phones[0].slice(1)
  const headers = { ...ADMIN, cookie: await logIn(relay.url) }
  const filters = [
    '',
    'status=read',
    'status=queued',
    'status=failed',
    'kind=upsell',
    'kind=review_request',
    'cursor=500000',
  ]
  const lists = ['/events', ...filters.map((filter) => `/messages?${filter}`)]
  const paths = [
    ...[...lists, `/messages?phone=${phone}`, '/messages?order=1700000000100000', `/contacts/${phone}`, '/stats'].map(
      (path) => `/api/stores/default${path}`,
    ),
    ...['', ...lists, '/messages?q=1700000000100000', `/buyers/${phone}`, '/replies', '/texts', '/import'].map(
      (path) => `/admin/stores/default${path}`,
    ),
    '/metrics',
  ]
  const timed = []
  for (const path of paths) {
    const times = []
    while (times.length < 5) {
      const startedAt = performance.now()
      const response = await fetch(relay.url + path, { headers })
      await response.text()
      if (response.status !== 200 || response.url.includes('login'))
        throw new Error(`${path} was answered ${response.status}`)
      times.push(performance.now() - startedAt)
    }
    timed.push([path, median(times)])
  }
  return timed
}
