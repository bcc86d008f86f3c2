// A campaign that is sending whenever a relay is killed. Between kills it is paused, and some of its list say STOP.
import { setTimeout } from 'node:timers/promises'
import { SECOND } from '../../src/domain/time/duration.ts'
import { ADMIN_TOKEN } from '../../test/e2e/client.ts'
import { sayStop } from './orders.ts'
import { campaignKeyOf } from './stories.ts'

const STORE = 'campaign'
const RECIPIENTS_A_KILL = 30
const SENDS_BEFORE_A_KILL = 3
/** A held queue sends nothing, and must not keep the kill waiting. */
const PATIENCE = SECOND

export async function openCampaign(run) {
  const { plan, relays, ledger, clock } = run
  const phones = Array.from({ length: plan.kills * RECIPIENTS_A_KILL }, (_, place) => `+5541${970_000_000 + place}`)
  const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' }
  // A campaign that has ended refuses to be started or paused.
  const post = async (path, body) =>
    JSON.parse(await relays.post({ path: `/api/stores/${STORE}${path}`, headers, body: JSON.stringify(body) }, [409]))
  const begun = () => ledger.sends.filter(({ phone, key }) => key === campaignKeyOf(phone)).length

  const numbers = phones.join('\n')
  for (const phone of phones) ledger.allowed.set(campaignKeyOf(phone), 1)
  await post('/contacts/import', { consent: 'opted_in', numbers })
  const { id } = await post('/campaigns', { name: 'Chaos', text: 'Oi! A CAMPANHA da loja começa hoje.', numbers })
  let pause = {}

  function resume() {
    pause.until = Math.min(pause.until ?? 0, clock.elapsed())
    return post(`/campaigns/${id}/start`)
  }

  /** The brake may pause it too. */
  async function finish() {
    await clock.until(() => clock.isCalm)
    for (const phone of phones.filter((phone) => !ledger.stops.has(phone)))
      ledger.owed.push({ store: STORE, phone, keys: [campaignKeyOf(phone)] })
    while (!(await resume()).error) await setTimeout(SECOND)
    const { counts } = (await relays.clientOf(STORE).api('GET', `/campaigns/${id}`)).body
    ledger.campaign = { store: STORE, counts }
  }
  run.track(finish())

  return async function during(kill) {
    await resume()
    const [enough, latest] = [begun() + SENDS_BEFORE_A_KILL, clock.elapsed() + PATIENCE]
    await clock.until(() => begun() >= enough || clock.elapsed() > latest)
    const restarted = kill()
    // Their turn is about to come, or has just come.
    const phone = phones.slice(begun() + 2).find((one) => !ledger.stops.has(one))
    await Promise.all([restarted, phone && sayStop(run, { store: STORE, phone, stop: { from: 'phone' } })])
    if ((await post(`/campaigns/${id}/pause`)).error) return
    pause = { from: clock.elapsed(), until: Infinity }
    ledger.pauses.push(pause)
  }
}
