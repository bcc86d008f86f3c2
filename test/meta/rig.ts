// Meta's sender on its simulator, with no engine, on a clock that the test moves.
import { stepsOf } from '../../src/domain/messages/rules.ts'
import { inProcess } from '../../src/services/http/simulation.ts'
import { createMetaSender } from '../../src/services/meta/sender.ts'
import { MetaSimulator, simulatedEnv } from '../../src/services/meta/simulator/index.ts'
import { loadConfig } from '../../src/settings/load.ts'

export const PHONE = '+5531980000302'
export const PIX = '00020126370014br.gov.bcb.pix0115pix@example.com5802BR5912LOJA  DO CAFE6304F099'
export const ORDER = { first_name: 'Helena', order_number: '7788', total: 'R$ 59,90' }
export const WITH_PIX = { ...ORDER, payment_method: 'pix', pix_code: PIX, pix_expires_at: '10/03 às 15:00' }

export const settingsOf = (keys = {}) =>
  loadConfig(
    { YAMPI_WEBHOOK_SECRET: 'relay-test-secret', ...simulatedEnv('http://meta.test/v27.0') },
    JSON.stringify({ name: 'Empório do Café', ...keys }),
  ).stores.get('default')

export class Rig {
  now = Date.parse('2026-03-10T14:30:00-03:00')
  meta = new MetaSimulator(() => this.now)
  calls = []
  saved
  memory = {
    load: async () => this.saved && JSON.parse(this.saved),
    save: async (value) => {
      this.saved = JSON.stringify(value)
    },
  }
  transport = (call) => this.calls.push(call) && inProcess(this.meta.service)(call)

  constructor(keys) {
    this.start(keys)
  }

  /** A new sender, which has only what the last one saved. */
  start(keys) {
    this.settings = settingsOf(keys)
    const tools = { transport: this.transport, now: () => this.now, memory: this.memory, log: () => {} }
    this.sender = createMetaSender(this.settings, tools)
    return this
  }

  /** Runs the upkeep until it has nothing left to submit, and gives its last answer with the wait that it asks for. */
  async settle(extraTexts = []) {
    for (let round = 0; round < 100; round++) {
      const { nextAt, trouble } = await this.sender.upkeep(extraTexts)
      if (nextAt - this.now > 1000) return { wait: nextAt - this.now, trouble }
      this.now = nextAt
    }
    throw new Error('the upkeep spins')
  }

  /** A message as the engine would hand it over. */
  outgoing(kind, facts = ORDER, more = {}) {
    const template = more.template ?? stepsOf(kind, this.settings)[0]?.text
    const variables = { ...facts, store_name: this.settings.name, review_url: this.settings.reviewUrl }
    return {
      id: 41,
      phone: PHONE,
      address: this.sender.likelyAddress(PHONE),
      kind,
      step: 0,
      text: template?.(variables),
      image: null,
      madeFrom: template ? { template, variables } : null,
      code: null,
      heardAt: null,
      expiresAt: this.now + 3_600_000,
      ...more,
    }
  }

  send(kind, facts, more) {
    return this.sender.send(this.outgoing(kind, facts, more))
  }

  get last() {
    return this.meta.accepted.at(-1)
  }
}
