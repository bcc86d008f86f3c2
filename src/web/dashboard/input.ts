// What a request asks for, or a 400 that names the cause.

import type { Context } from 'hono'
import { cleanPhone } from '../../domain/phones/clean.ts'
import { LONGEST_QUERY } from '../../engine/reports/search.ts'
import type { Store } from '../../engine/store/store.ts'
import { MESSAGE_ID } from '../api/schemas.ts'
import { readForm } from '../http/body.ts'
import { turnAway } from './refusal.ts'

export const LONGEST_SOURCE = 200

/** An empty value is one that was left out, as forms send them. */
export function oneOf<Choice extends string>(name: string, given: string | undefined, choices: readonly Choice[]) {
  return given ? requireOneOf(name, given, choices) : undefined
}

export const requireOneOf = <Choice extends string>(name: string, given: string, choices: readonly Choice[]): Choice =>
  choices.find((choice) => choice === given) ??
  turnAway(400, ({ errors }) => errors.notOneOf(name, given.slice(0, 60), choices.join(', ')))

export function readCursor(c: Context, shape = MESSAGE_ID): string | undefined {
  const cursor = c.req.query('cursor') || undefined
  return cursor === undefined || shape.test(cursor) ? cursor : turnAway(400, ({ errors }) => errors.badCursor)
}

/** The form's text fields, by name. One that is missing, or is a file, reads as empty. */
export async function readFields(c: Context): Promise<(name: string) => string> {
  const form = await readForm(c)
  return (name) => {
    const value = form[name]
    return typeof value === 'string' ? value.trim() : ''
  }
}

/** Every text field as it was sent, to show again beside what is wrong with it. */
export async function readTyped(c: Context): Promise<Record<string, string>> {
  const fields = Object.entries(await readForm(c))
  return Object.fromEntries(fields.flatMap(([name, value]) => (typeof value === 'string' ? [[name, value]] : [])))
}

export const readQuery = (c: Context): string => asLine(c.req.query('q') ?? '', LONGEST_QUERY).trim()

/** Null if what someone typed is no phone. */
export const typedPhone = ({ settings }: Store, typed = ''): string | null =>
  cleanPhone(typed.slice(0, 100), settings.country)

export const phoneInPath = (c: Context): string =>
  cleanPhone(`+${c.req.param('phone')?.slice(0, 100)}`, 'BR') ?? turnAway(400, ({ errors }) => errors.badPhone)

/** The line of text that staff typed, fit to be stored. */
export const asLine = (text: string, longest: number): string => text.slice(0, longest).replace(/[\p{Cc}\p{Cs}]/gu, ' ')
