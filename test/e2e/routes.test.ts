// One suite for both runtimes. Each case has a store to itself, so that they can share one process.
import { describe } from 'vitest'
import * as admin from './admin.ts'
import * as refusals from './refusals.ts'
import { RUNTIMES, sharedRig } from './rig.ts'
import * as whapiPayloads from './whapi-payloads.ts'
import * as yampiPayloads from './yampi-payloads.ts'

const PARTS = [yampiPayloads, whapiPayloads, admin, refusals]

describe.each(RUNTIMES)('on %s', (_, Relay) => {
  const rig = sharedRig(Relay, { stores: Object.assign({}, ...PARTS.map(({ stores }) => stores)) })
  for (const { suite } of PARTS) suite(rig)
})
