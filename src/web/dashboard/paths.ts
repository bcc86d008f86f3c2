export const ROOT = '/admin'
export const STORES = `${ROOT}/stores`
export const LOGIN = `${ROOT}/login`

/** All that touches a store's data lives under this path, which is how Workers find the store's object. */
export const storePath = (id: string): string => `${STORES}/${id}`

/** From the store's path. The plus is left out, as chat apps and proxies mangle it. */
export const buyerPath = (phone: string): string => `/buyers/${phone.slice(1)}`

/** A buyer's chat, opened at one message, however old. */
export const messagePath = (phone: string, id: number): string => `${buyerPath(phone)}?message=${id}#m${id}`

export function withQuery(path: string, values: Record<string, string | number | undefined>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined && value !== '')
  const query = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)])).toString()
  return query ? `${path}?${query}` : path
}
