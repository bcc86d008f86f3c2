// A default text is one plain text for each case, so that it can be edited, or made a template, with no Liquid in sight.
import type { Kind } from '../messages/kinds.ts'

const CONDITIONS = {
  pix: 'pix_code',
  boleto: "payment_method == 'boleto'",
  new_code: 'tracking_changed',
  buy_again: 'buy_again_url',
}

/** `usual` is for whatever no other case takes. */
export type Case = keyof typeof CONDITIONS | 'usual'
export type Cases = Partial<Record<Case, string>> & { usual: string }

const CASES: Partial<Record<Kind, (keyof typeof CONDITIONS)[]>> = {
  order_created: ['pix', 'boleto'],
  payment_reminder: ['pix', 'boleto'],
  order_shipped: ['new_code'],
  order_answer: ['pix', 'boleto', 'buy_again'],
}

/** A kind's cases, in the order in which they are tried. */
export const casesOf = (kind: Kind): Case[] => [...(CASES[kind] ?? []), 'usual']

const BRANCH = /\{% (?:if|elsif) (.+?) %\}|\{% else %\}/

/** One Liquid text that picks among the cases. Those that say the same as `usual` need no branch. */
export function joinCases(kind: Kind, cases: Cases): string {
  const own = (CASES[kind] ?? []).filter((name) => cases[name] !== undefined)
  if (own.every((name) => cases[name] === cases.usual)) return cases.usual
  const branches = own.map(
    (name, place) => `{% ${place === 0 ? 'if' : 'elsif'} ${CONDITIONS[name]} %}\n${cases[name]}\n`,
  )
  return `${branches.join('')}{% else %}\n${cases.usual}\n{% endif %}`
}

/** Undoes `joinCases`. A text without tags is the same in every case; null for one whose Liquid is the store's own. */
export function splitCases(kind: Kind, text: string): Cases | null {
  if (!text.includes('{%')) return { usual: text }
  const [before, ...parts] = text.replace(/\{% endif %\}\s*$/, '').split(BRANCH)
  const cases: Partial<Cases> = {}
  for (let place = 0; place < parts.length; place += 2) {
    const [condition, body = ''] = [parts[place], parts[place + 1]]
    const name = condition === undefined ? 'usual' : CASES[kind]?.find((one) => CONDITIONS[one] === condition)
    if (!name || body.includes('{%')) return null
    cases[name] = body.trim()
  }
  return before?.trim() || cases.usual === undefined ? null : { ...cases, usual: cases.usual }
}
