/** Hides the middle of everything in a text that may be a phone. Bare runs of over 13 digits are order numbers. */
export const maskPhones = (text: string): string =>
  text.replace(
    /(?<=\+)\d{7,}|\d{7,}(?=@)|(?<!\d)\d{8,13}(?!\d)/g,
    (digits) => `${digits.slice(0, 4)}***${digits.slice(-2)}`,
  )
