/** Stands in a rendered text where a value was missing. Event readers strip private-use characters. */
export const GAP = '\ue000'

// Owners write these texts, so no pattern may start over inside a long run of spaces or marks.
const LINK = /https?:\/\/\S*/g
const WRAPPED_GAP = /(?<![#*_~("])[#*_~("]+\ue000[*_~)"]+|#\ue000/g
// A few words and a colon that open a line or a sentence, and lead only to the gap.
const LABEL = /(?<=^|[.!?] )[^\s\d.,:!?]+(?: [^\s\d.,:!?]+){0,4}:[*_]*\s*\ue000[.!]?/gm

/** Removes what a missing value would leave dangling: its label, its link, its comma. */
export function closeGaps(text: string): string {
  const closed = text.includes(GAP) ? withoutGaps(text) : text
  return closed
    .replace(/(?<![ \t])[ \t]+$/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}

function withoutGaps(text: string): string {
  const bare = text.replace(LINK, (link) => (link.includes(GAP) ? GAP : link)).replace(WRAPPED_GAP, GAP)
  const unlabelled = bare.replace(LABEL, GAP)
  // A text that is nothing but its label still says more than an empty one.
  return (/[^\s\ue000]/.test(unlabelled) ? unlabelled : bare)
    .replace(/:\s*\ue000[.!]?/g, '.')
    .replace(/^ *\ue000[ \ue000]*(\n|$)/gm, '')
    .replace(/^\ue000,? *(.?)/gmu, (_, first: string) => first.toUpperCase())
    .replace(/(?:, *|(?<! ) +)?\ue000(?=[ ,.!?]|$)/gm, '')
    .replaceAll(GAP, '')
}
