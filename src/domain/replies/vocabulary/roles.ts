import { objects } from './objects.ts'
import { smallWords } from './small-words.ts'
import { verbs } from './verbs.ts'

/** The phrases that a reply is built from, by the role that they play in it. */
export const roles = { ...verbs, ...objects, ...smallWords }

export type Role = keyof typeof roles
