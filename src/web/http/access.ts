import type { Store } from '../../engine/store/store.ts'
import type { Config } from '../../settings/settings.ts'
import { refuse } from './errors.ts'
import type { Relay } from './relay.ts'

export const findStore = (relay: Relay, id: string): Store =>
  relay.store(id) ?? refuse(404, `there is no store "${id.slice(0, 64)}"; GET /api/stores lists them`)

// What follows knows nothing of keys or of stores made at run time. Use people.ts.

export type Access = { all: true } | { all: false; store: string }

export const isClosed = ({ adminToken, stores }: Config): boolean =>
  !adminToken && ![...stores.values()].some((store) => store.adminToken)

export const storesOf = (config: Config, access: Access): string[] =>
  access.all ? [...config.stores.keys()] : [access.store]
