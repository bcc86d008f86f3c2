import { STORE_ID } from '../../engine/stores/stores.ts'
import { DEFAULT_STORE } from '../../settings/settings.ts'

const NAMES_A_STORE = /^\/(?:webhook\/(?:yampi|whapi|meta)|(?:api|admin)\/stores(?=\/.))(?:\/([^/]+)|\/?$)/

/** The id in a path, if a store could have it. Every route that touches a store's data has one. */
export function storeOfPath(path: string): string | null {
  const match = NAMES_A_STORE.exec(path)
  const id = match && (match[1] ?? DEFAULT_STORE)
  return id && STORE_ID.test(id) ? id : null
}
