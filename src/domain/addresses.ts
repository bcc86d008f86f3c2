// Web addresses: the relay's own, and who can reach one.

const THIS_MACHINE = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f.+\])$/
const PRIVATE_NUMBER = /^((10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+){2}|\[f[c-e]\w\w:.+\])$/
const PRIVATE_NAME = /^[\w-]+$|\.(local|internal|lan)$/

const hostOf = (url: string) => URL.parse(url)?.hostname ?? ''

export const isLoopback = (url: string): boolean => THIS_MACHINE.test(hostOf(url))

/** No service on the internet can call it. */
export const isPrivate = (url: string): boolean =>
  [THIS_MACHINE, PRIVATE_NUMBER, PRIVATE_NAME].some((pattern) => pattern.test(hostOf(url)))

/** The relay's address from what a user typed, which may be that of its dashboard or of a hook. */
export function readRelayAddress(typed: string): string | null {
  const url = URL.parse(typed)
  if (!url || !/^https?:$/.test(url.protocol)) return null
  return (
    url.origin + url.pathname.replace(/\/(webhook\/(yampi|whapi|meta)|admin)(\/.*)?$/, '').replace(/(?<!\/)\/+$/, '')
  )
}

/** An address that may be shown: its query and its user can hold secrets. */
export function withoutSecrets(address: string): string {
  const url = URL.parse(address)
  return url ? url.origin + url.pathname : ''
}
