// A sender's error may quote the request that it refuses.
import { expect } from 'vitest'
import { MINUTE } from '../../src/domain/time/duration.ts'
import { SIMULATED_KEYS } from '../../src/services/meta/simulator/index.ts'
import { metaScenario } from '../meta/world.ts'
import { MARIA, pay } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const quoting = (status, words) => ({ status, body: { error: { code: 190, message: `Refused ${words}` } } })

async function allThatIsShown(world) {
  await pay(world, MARIA)
  await world.pass(10 * MINUTE)
  const answers = []
  for (const path of ['/checks', '/pairing', '/stats', '/messages']) answers.push((await world.api('GET', path)).text)
  return JSON.stringify([answers, world.logs, world.alerts])
}

scenario("Whapi's error shows neither the token nor the hook's secret", async (world) => {
  const { whapiSecret } = world.start().store.settings
  world.whapi.interfere = ({ headers }) => quoting(401, `${headers.authorization} ${whapiSecret}`)
  const shown = await allThatIsShown(world)
  expect(shown).toContain('Refused Bearer [secret] [secret]')
  for (const secret of [world.whapi.token, whapiSecret]) expect(shown).not.toContain(secret)
})

metaScenario("Meta's error shows neither the token nor the app's secret", async (world, meta) => {
  await meta.start()
  meta.interfere = ({ headers }) => quoting(400, `${headers.authorization} ${SIMULATED_KEYS.appSecret}`)
  const shown = await allThatIsShown(world)
  expect(shown).toContain('Refused Bearer [secret] [secret]')
  for (const secret of [SIMULATED_KEYS.token, SIMULATED_KEYS.appSecret]) expect(shown).not.toContain(secret)
})
