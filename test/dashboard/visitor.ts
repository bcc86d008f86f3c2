// A browser's share of the work, without the browser: cookies, forms and redirects.
import { sampleCart, sampleOrder } from '../../src/services/yampi/samples.ts'
import { ADMIN_TOKEN, type World } from '../support/world.ts'

export const STORE = '/admin/stores/default'
export const PHONE = '+5511900000001'
export const BUYER = `${STORE}/buyers/5511900000001`
export const SETTINGS = 'locale: en\nrate_per_minute: off\nquiet_hours: off\n'

type Headers = Record<string, string>
type Fields = Record<string, string | File>

export class Visitor {
  cookies = new Map<string, string>()
  formToken = ''

  constructor(
    readonly world: World,
    readonly headers: Headers = {},
  ) {}

  async send(method: string, path: string, fields?: Fields, headers: Headers = {}) {
    const form = fields && new FormData()
    for (const [name, value] of Object.entries(fields ?? {})) form?.set(name, value)
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ')
    const answer = await this.world.request(method, path, form, { cookie, ...this.headers, ...headers })
    for (const line of answer.headers.getSetCookie()) {
      const [name = '', value = ''] = line.split(/[=;]/)
      if (value) this.cookies.set(name, value)
      else this.cookies.delete(name)
    }
    this.formToken = fieldOf(answer.text, 'form_token') || this.formToken
    return { ...answer, location: answer.headers.get('location') }
  }

  async follow(answer: Awaited<ReturnType<Visitor['send']>>): Promise<typeof answer> {
    return answer.location ? this.follow(await this.send('GET', answer.location)) : answer
  }

  async open(path: string) {
    return this.follow(await this.send('GET', path))
  }

  async submit(path: string, fields: Fields = {}, headers: Headers = {}) {
    return this.follow(await this.send('POST', path, { form_token: this.formToken, ...fields }, headers))
  }

  tryToken(token: string, headers: Headers = {}) {
    return this.send('POST', '/admin/login', { token }, headers)
  }
}

export async function loggedIn(world: World, token = ADMIN_TOKEN, headers: Headers = {}): Promise<Visitor> {
  const visitor = new Visitor(world, headers)
  await visitor.follow(await visitor.tryToken(token))
  return visitor
}

export const fieldOf = (page: string, name: string): string =>
  new RegExp(`name="${name}" value="([^"]*)"`).exec(page)?.[1] ?? ''

export const olderLink = (page: string): string =>
  (/href="([^"]*)" rel="next"/.exec(page)?.[1] ?? '').replaceAll('&amp;', '&')

/** Every route under a store, read from the app itself so that a new one is tested too. */
export const storeRoutes = (world: World, store: string): { method: string; path: string }[] =>
  world.app.routes
    .filter(({ method, path }) => method !== 'ALL' && path.startsWith('/admin/stores/:store'))
    .map(({ method, path }) => ({
      method,
      path: path
        .replace(':store', store)
        .replace(':kind', 'order_paid')
        .replace(':phone', PHONE.slice(1))
        .replace(/:id[^/]*/, '1'),
    }))

export const payOrder = (world: World, order: { number?: string; phone?: string; name?: string } = {}) =>
  world.event('order.paid', sampleOrder({ phone: PHONE, number: '1001', history: [['paid', world.now]], ...order }))

export const leaveCart = (world: World) =>
  world.event('cart.reminder', sampleCart({ phone: PHONE }, 'a-cart', world.now))
