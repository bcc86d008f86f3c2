// One kind of message, as the editor sees it: on or off, with its steps.
import { type Fields, fields } from '../../domain/loose.ts'
import type { Kind } from '../../domain/messages/kinds.ts'
import { type Step, stepsOf } from '../../domain/messages/rules.ts'
import { readOverrides } from '../../settings/overrides.ts'
import { settleStore } from '../../settings/saved.ts'
import type { Config, StoreSettings } from '../../settings/settings.ts'
import { asSequence, type WrittenStep, writeSteps } from '../../settings/write.ts'
import type { Store } from '../store/store.ts'
import { listVersions } from '../stores/overrides.ts'

export const isOn = (kind: Kind, settings: StoreSettings): boolean =>
  stepsOf(kind, settings).length > 0 && (kind !== 'order_answer' || settings.answerOrders)

const inFile = (config: Config, { settings }: Store, kind: Kind) => settleStore(config, settings.id).messages[kind]

/** Gives the steps that a kind has, or had before it was switched off, so that a switch never costs a text. */
export async function rememberSteps(config: Config, store: Store): Promise<(kind: Kind) => Step[]> {
  const { messages } = store.settings
  const isOff = (steps?: Step[]) => steps?.length === 0
  const versions = Object.values(messages).some(isOff) ? await listVersions(store) : []
  return (kind) => {
    if (!isOff(messages[kind])) return messages[kind] ?? [{}]
    for (const { overrides } of versions) {
      const written = fields(overrides.messages)[kind]
      if (written === undefined) break
      const steps = readOverrides({ messages: { [kind]: written } }).messages?.[kind]
      if (steps?.length) return steps
    }
    const steps = inFile(config, store, kind)
    return steps?.length ? steps : [{}]
  }
}

/** The PATCH that switches a kind on with these steps. What the file says already needs no override. */
export function patchOn(config: Config, store: Store, kind: Kind, steps: WrittenStep[]): Fields {
  const isAsInFile = JSON.stringify(steps) === JSON.stringify(writeSteps(inFile(config, store, kind)))
  const messages = { [kind]: isAsInFile ? null : asSequence(steps) }
  return kind === 'order_answer' ? { messages, answer_orders: true } : { messages }
}

export const patchOff = (kind: Kind): Fields =>
  kind === 'order_answer' ? { answer_orders: false } : { messages: { [kind]: 'off' } }
