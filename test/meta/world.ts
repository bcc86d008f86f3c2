// A World whose store sends through Meta's simulator.
import { expect } from 'vitest'
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { MetaSimulator, simulatedEnv } from '../../src/services/meta/simulator/index.ts'
import { scenario } from '../support/world.ts'

export const META_ENV = simulatedEnv('http://meta.test/v27.0')
export const isSend = ({ url }) => url.pathname.endsWith('/messages')

function joinMeta(world) {
  const simulator = new MetaSimulator(() => world.now)
  world.services['meta.test'] = simulator.service
  const post = async ({ text, headers }) => {
    expect((await world.request('POST', '/webhook/meta', text, headers)).status).toBe(200)
  }
  return Object.assign(simulator, {
    post,
    /** Starts the relay with Meta's keys alone, and gives it the time to submit its templates. */
    async start(yaml = '') {
      world.start(`name: Loja Azul\n${yaml}`, { ...META_ENV, WHAPI_TOKEN: '' })
      await world.pass(20 * SECOND)
    },
    /** Lets time pass, then posts the statuses. */
    async pass(ms = MINUTE) {
      await world.pass(ms)
      const news = simulator.takeNews()
      if (news) await post(news)
    },
  })
}

export const metaScenario = (name, play) => scenario(name, (world) => play(world, joinMeta(world)))
