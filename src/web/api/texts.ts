// What the editor does with a text before it is saved.
import * as z from 'zod'
import { EDITABLE_KINDS } from '../../domain/messages/kinds.ts'
import { stepsOf } from '../../domain/messages/rules.ts'
import { cleanPhone } from '../../domain/phones/clean.ts'
import { isOn } from '../../engine/editing/kinds.ts'
import { sendSample } from '../../engine/editing/send-sample.ts'
import { problemsIn, samplesOf } from '../../engine/editing/try-text.ts'
import type { Store } from '../../engine/store/store.ts'
import { describeProblem } from '../../settings/problems.ts'
import { writeSteps } from '../../settings/write.ts'
import { refuse } from '../http/errors.ts'
import { storeRoute } from './route.ts'

const kind = z.enum(EDITABLE_KINDS)
const situation = z.enum(['pix', 'boleto', 'new_code', 'buy_again', 'usual'])
const trial = z.object({
  kind,
  text: z.string().optional().describe("Liquid. By default, the text of the kind's first step"),
  situation: situation.optional(),
})

const REFUSALS = { empty: 'the text comes out empty', opted_out: 'this number has opted out' }

function checkedText({ settings }: Store, { kind, text }: z.output<typeof trial>): string {
  const source = text ?? stepsOf(kind, settings)[0]?.text.source ?? refuse(400, `text: ${kind} has none, so give one`)
  const [problem] = problemsIn(kind, source, settings)
  return problem ? refuse(400, `text: ${describeProblem(problem)}`) : source
}

export const textRoutes = [
  storeRoute({
    method: 'get',
    path: '/texts',
    summary: 'List every kind with its steps, default texts included',
    role: 'owner',
    answer: z.object({
      texts: z.array(z.object({ kind, on: z.boolean(), steps: z.array(z.record(z.string(), z.string())) })),
    }),
    handle: ({ store: { settings } }) => ({
      texts: EDITABLE_KINDS.map((kind) => ({
        kind,
        on: isOn(kind, settings),
        steps: writeSteps(stepsOf(kind, settings)),
      })),
    }),
  }),
  storeRoute({
    method: 'post',
    path: '/texts/preview',
    summary: 'Word a text for an invented buyer, and save nothing',
    role: 'owner',
    json: trial,
    answer: z.object({ samples: z.array(z.object({ situation, text: z.string(), code: z.string().nullable() })) }),
    handle: ({ store, body }) => ({
      samples: samplesOf(body.kind, checkedText(store, body), store.settings, store.now(), body.situation),
    }),
  }),
  storeRoute({
    method: 'post',
    path: '/texts/test',
    summary: 'Send a text, worded for an invented buyer, to your own phone',
    role: 'owner',
    audit: 'test.send',
    json: trial.extend({ phone: z.string().max(100) }),
    answer: z.object({ id: z.string() }),
    status: 201,
    async handle({ store, body }) {
      const phone = cleanPhone(body.phone, store.settings.country) ?? refuse(400, 'phone: it is not a valid number')
      const sent = await sendSample(store, {
        kind: body.kind,
        text: checkedText(store, body),
        only: body.situation,
        phone,
      })
      return 'refusal' in sent ? refuse(409, REFUSALS[sent.refusal]) : { id: String(sent.id) }
    },
  }),
]
