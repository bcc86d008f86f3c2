import { outlineOf, pattern, rolesOf } from './outline.ts'
import { spell } from './spelling.ts'

// "*Beatriz:*", "*Beatriz*:" or "Beatriz:" before the reply, or a first line that is all bold or italic.
const OPENING =
  /^(?:[*_]{0,2}\p{L}[^\n:*_?!]{0,50}[*_]{0,2}:(?!\/)[*_]{0,2}|[*_]{1,2}\p{L}[^\n*_?!]{0,50}[*_]{1,2} ?\r?\n)/u
const CLOSING = /\n(?:[*_~–—-]|att\b|atenciosamente|enviado d|sent from)[^?]{0,60}$/iu
const ONLY_A_NAME = pattern('^ (other | slip | limit | conjunction)* $')

/** Drops the name that a help desk puts around what its user typed. A line that says more than a name stays. */
export function withoutSignature(text: string): string {
  const dropName = (line: string) => (ONLY_A_NAME.test(outlineOf(rolesOf(spell(line)))) ? '' : line)
  const reply = text.trim().replace(OPENING, dropName).replace(CLOSING, dropName)
  return reply.trim() || text
}
