/** Single characters that normalising would spell out, in up to 18 letters. */
const WHOLE_PHRASES = /[\u3200-\u33ff\ufdf0-\ufdff]/g

/** Lower case, with no accent, emoji or doubled letter: "Paraaar" and "menssagem" meet their dictionary forms. */
export function plain(text: string): string {
  return (
    text
      // Emoji and marks go first: normalising turns ™ into letters, and is slow on a long run of marks.
      .replace(/\d\uFE0F?\u20E3|\p{Extended_Pictographic}/gu, ' ')
      .replace(WHOLE_PHRASES, ' ')
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{M}/gu, '')
      .replace(/(https?:\/\/|www\.)\S+/g, ' ')
      .replace(/(\p{L})(?=\1)/gu, '')
  )
}

export function wordsOf(text: string): string[] {
  return plain(text)
    .split(/[^\p{L}\p{N}]/u)
    .filter(Boolean)
}

export function sentencesOf(text: string): string[] {
  return text.split(/[.!?\n]/).filter((sentence) => /[\p{L}\p{N}]/u.test(sentence))
}
