import type { Store } from '../../engine/store/store.ts'
import { refuse } from './errors.ts'
import type { Relay } from './relay.ts'

export const findStore = (relay: Relay, id: string): Store =>
  relay.store(id) ?? refuse(404, `there is no store "${id.slice(0, 64)}"; GET /api/stores lists them`)
