import type * as z from 'zod'
import { describeProblem, type Problem } from './problems.ts'

/** Why a value from a browser or the API was refused. `message` is English; a page words the `code` or `problem`. */
export interface FieldFault {
  /** Such as `messages.upsell.0.delay`. */
  path: string
  code: 'invalid' | 'missing' | 'fixed' | 'admin_only'
  message: string
  problem?: Problem
}

export type Checked<Value> = { value: Value; faults?: undefined } | { faults: FieldFault[] }

export const faultOf = (path: PropertyKey[], problem: Problem): FieldFault => ({
  path: path.join('.'),
  code: 'invalid',
  message: describeProblem(problem),
  problem,
})

export const faultsIn = (error: z.ZodError | undefined): FieldFault[] =>
  (error?.issues ?? []).map((issue) => ({
    path: issue.path.join('.'),
    code: 'invalid',
    message: issue.message,
    problem: issue.code === 'custom' ? issue.params?.problem : undefined,
  }))

/** The first few, as one line for the API. */
export const describeFaults = (faults: FieldFault[]): string =>
  faults
    .slice(0, 10)
    .map(({ path, message }) => (path ? `${path.slice(0, 120)}: ${message}` : message))
    .join('; ')
