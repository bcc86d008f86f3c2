import type { Transport } from './transport.ts'

/** For Workers, where a failed fetch does not say whether the request left: every failure is `lost`. */
export const fetchTransport: Transport = async ({ method, url, headers, body, timeout }) => {
  const controller = new AbortController()
  const timer = setTimeout(() => controller.abort(new Error(`timed out after ${timeout / 1000} s`)), timeout)
  try {
    const response = await fetch(url, { method, headers, body, redirect: 'manual', signal: controller.signal })
    // A body that was cut short does not take back its status.
    const text = await response.text().catch(() => '')
    const [retryAfter, date] = [response.headers.get('retry-after'), response.headers.get('date')]
    return { status: response.status, text, retryAfter, date }
  } catch (error) {
    return { status: 'lost', text: (error as Error).message }
  } finally {
    clearTimeout(timer)
  }
}
