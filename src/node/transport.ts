import { Agent } from 'undici'
import { MB } from '../domain/lists/limits.ts'
import type { Exchange, Transport } from '../services/http/transport.ts'

/** Keep-alive connections through undici's own dispatch, which alone tells whether a request ever left. */
export function createTransport(): { transport: Transport; close(): Promise<void> } {
  const agent = new Agent({ maxResponseSize: 32 * MB })

  const transport: Transport = ({ method, url, headers, body, timeout }) =>
    new Promise<Exchange>((resolve) => {
      const chunks: Buffer[] = []
      let request: { abort(reason: Error): void } | undefined
      let answer: { status: number; retryAfter: string | null } | undefined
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
        agent.dispatch(
          { origin, path: pathname + search, method, headers, body },
          {
            onRequestStart(controller) {
              request = controller
              if (expiry) controller.abort(expiry)
            },
            onResponseStart(_, status, { 'retry-after': retryAfter }) {
              if (status >= 200) answer = { status, retryAfter: typeof retryAfter === 'string' ? retryAfter : null }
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

  return { transport, close: () => agent.destroy() }
}
