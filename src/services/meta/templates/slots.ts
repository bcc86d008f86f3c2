// Renders a text so that the store's own words and the values stay apart.
import { Tokenizer, TypeGuards } from 'liquidjs'
import { closeGaps, GAP } from '../../../domain/texts/gaps.ts'
import { compileTemplate, LONGEST_MESSAGE, type Variables } from '../../../domain/texts/template.ts'
import { remembered } from './remembered.ts'
import type { Wording } from './wording.ts'

export interface Slot {
  /** The variable that its Liquid begins with. */
  variable: string
  value: string
}

/** The store's own words, with a `placeholder` for each value. */
export interface Slotted {
  text: string
  slots: Slot[]
}

const MARK = '\ue001'
export const placeholder = (index: number): string => `\ue002${index}\ue003`
export const PLACEHOLDER = /\ue002(\d+)\ue003/g

/** These choose among the store's own words. Any other tag repeats words or writes values by itself. */
const PLAIN_TAG = /^(?:(?:end)?(?:if|unless|case|comment)|elsif|else|when|assign|#.*|)$/

/** The same Liquid, with each output between marks and behind its variable's name. Null if it is too free. */
function markOutputs(source: string): string | null {
  const tokens = new Tokenizer(source.replace(/\p{Co}/gu, '')).readTopLevelTokens()
  if (tokens.some((token) => TypeGuards.isTagToken(token) && !PLAIN_TAG.test(token.name))) return null
  const marked = tokens.map((token) => {
    if (!TypeGuards.isOutputToken(token)) return token.getText()
    const [variable] = /^\w*/.exec(token.content) ?? []
    const output = `${token.content} | remove: '${MARK}' | prepend: '${MARK}${variable}:' | append: '${MARK}'`
    return `{{${token.trimLeft ? '-' : ''} ${output} ${token.trimRight ? '-' : ''}}}`
  })
  return marked.join('')
}

const markedTemplate = remembered((source: string) => {
  const marked = markOutputs(source)
  return marked === null ? null : compileTemplate(marked)
})

function renderMarked(source: string, variables: Variables): string | undefined {
  try {
    return markedTemplate(source)?.(variables)
  } catch {
    // One text that fails on some values must not stop the work on all the others.
    return undefined
  }
}

/** Meta refuses a value with a line break, a tab or five spaces. Fewer spaces stay: a Pix code has a checksum. */
export const oneLine = (value: string): string =>
  value
    .replace(/\p{Co}/gu, '')
    .replace(/\s+/g, (space) => (/^[ \u00a0]{1,4}$/.test(space) ? space : ' '))
    .trim()

export function renderSlots({ source, constants }: Wording, variables: Variables): Slotted | 'too_free' | 'too_long' {
  const rendered = renderMarked(source, { ...variables, ...constants })
  if (rendered === undefined) return 'too_free'
  if (rendered.length >= LONGEST_MESSAGE) return 'too_long'
  const slots: Slot[] = []
  const pieces = rendered.split(MARK).map((piece, place) => {
    if (place % 2 === 0) return piece
    const colon = piece.indexOf(':')
    const [variable, value] = [piece.slice(0, colon), piece.slice(colon + 1)]
    if (!oneLine(value)) return GAP
    // By its value too, as `assign` can give a constant's name to anything.
    if (Object.entries(constants).some(([name, own]) => name === variable && own === value)) return oneLine(value)
    return placeholder(slots.push({ variable, value: oneLine(value) }) - 1)
  })
  return { text: closeGaps(pieces.join('')), slots }
}
