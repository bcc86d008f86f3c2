import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

const load = (checkout, name) => import(pathToFileURL(resolve(checkout, 'test/support', name)).href)

// A checkout of any release, once built, knows how to start its own relay.
export const nodeRelayOf = async (checkout) => (await load(checkout, 'node-relay.ts')).NodeRelay
export const workerdRelayOf = async (checkout) => (await load(checkout, 'workerd-relay.ts')).WorkerdRelay
