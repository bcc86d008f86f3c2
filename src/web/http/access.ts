import type { Context } from 'hono'
import { sameSecret } from '../../domain/secrets.ts'
import type { Store } from '../../engine/store/store.ts'
import type { Config } from '../../settings/settings.ts'
import { refuse } from './errors.ts'
import type { Relay } from './relay.ts'

/** What a token opens: every store, or one. */
export type Access = { all: true } | { all: false; store: string }

export const isClosed = ({ adminToken, stores }: Config): boolean =>
  !adminToken && ![...stores.values()].some((store) => store.adminToken)

/** The access of the first admin token that `matches`. */
export function findAccess(config: Config, matches: (token: string) => boolean): Access | null {
  if (config.adminToken && matches(config.adminToken)) return { all: true }
  const own = [...config.stores.values()].find(({ adminToken }) => adminToken && matches(adminToken))
  return own ? { all: false, store: own.id } : null
}

export const storesOf = (config: Config, access: Access): string[] =>
  access.all ? [...config.stores.keys()] : [access.store]

export function requireAdmin(c: Context, config: Config): Access {
  const [, given] = /^Bearer +(.+)$/i.exec(c.req.header('authorization') ?? '') ?? []
  const access = given ? findAccess(config, (token) => sameSecret(given, token)) : null
  if (access) return access
  c.header('WWW-Authenticate', 'Bearer')
  if (isClosed(config))
    refuse(401, 'this route is closed because ADMIN_TOKEN is not set; set it to 16 characters or more')
  return refuse(401, 'the token is missing or wrong; send Authorization: Bearer <ADMIN_TOKEN>')
}

export const findStore = (relay: Relay, id: string): Store =>
  relay.store(id) ?? refuse(404, `there is no store "${id.slice(0, 64)}"; use an id from "stores" in the settings`)

/** A store's own token is not even told whether another store exists. */
export function openStore(relay: Relay, access: Access, id: string): Store {
  return access.all || access.store === id ? findStore(relay, id) : refuse(401, 'this token opens another store only')
}
