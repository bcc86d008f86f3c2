import { Agent, type Dispatcher, EnvHttpProxyAgent } from 'undici'
import { isLoopback } from '../domain/addresses.ts'
import { MB } from '../domain/lists/limits.ts'
import type { Exchange, Reply, Transport } from '../services/http/transport.ts'

const OPTIONS = { maxResponseSize: 32 * MB }

const single = (header: string | string[] | undefined) => (typeof header === 'string' ? header : null)

function proxyIn(env: NodeJS.ProcessEnv, name: string): string {
  const written = (env[name.toLowerCase()] || env[name] || '').trim()
  // curl takes a bare host and port too.
  const url = written && !written.includes('://') ? `http://${written}` : written
  if (!url || /^(https?|socks5?):$/.test(URL.parse(url)?.protocol ?? '')) return url
  throw new Error(`${name} is not a proxy's address; write it as http://proxy.example.com:3128`)
}

function proxyAgent(env: NodeJS.ProcessEnv): Dispatcher | null {
  const [httpProxy, httpsProxy] = [proxyIn(env, 'HTTP_PROXY'), proxyIn(env, 'HTTPS_PROXY')]
  const noProxy = env.no_proxy || env.NO_PROXY || ''
  return httpProxy || httpsProxy ? new EnvHttpProxyAgent({ ...OPTIONS, httpProxy, httpsProxy, noProxy }) : null
}

/** Keep-alive connections through undici's own dispatch, which alone tells whether a request ever left. */
export function createTransport(env = process.env): { transport: Transport; close(): Promise<void> } {
  const [direct, proxied] = [new Agent(OPTIONS), proxyAgent(env)]

  const transport: Transport = ({ method, url, headers, body, timeout }) =>
    new Promise<Exchange>((resolve) => {
      const chunks: Buffer[] = []
      let request: { abort(reason: Error): void } | undefined
      let answer: Omit<Reply, 'text'> | undefined
      let expiry: Error | undefined

      function finish(error?: Error & { code?: string }): void {
        clearTimeout(timer)
        // A body that was cut short does not take back its status.
        if (answer) resolve({ text: Buffer.concat(chunks).toString(), ...answer })
        else resolve({ status: request ? 'lost' : 'refused', text: error?.code ?? error?.message ?? '' })
      }
      const timer = setTimeout(() => {
        expiry = new Error(`timed out after ${timeout / 1000} s`)
        finish(expiry)
        request?.abort(expiry)
      }, timeout)

      try {
        const { origin, pathname, search } = new URL(url)
        const agent = proxied && !isLoopback(origin) ? proxied : direct
        agent.dispatch(
          { origin, path: pathname + search, method, headers, body },
          {
            onRequestStart(controller) {
              request = controller
              if (expiry) controller.abort(expiry)
            },
            onResponseStart(_, status, { 'retry-after': retryAfter, date }) {
              if (status >= 200) answer = { status, retryAfter: single(retryAfter), date: single(date) }
            },
            onResponseData: (_, chunk) => void chunks.push(chunk),
            onResponseEnd: () => finish(),
            onResponseError: (_, error) => finish(error),
          },
        )
      } catch (error) {
        finish(error as Error)
      }
    })

  return { transport, close: async () => void (await Promise.all([direct.destroy(), proxied?.destroy()])) }
}
