/** Hides the middle of everything in a text that is as long as a phone number. Order numbers are longer. */
export const maskPhones = (text: string): string =>
  text.replace(/(?<!\d)\d{8,13}(?!\d)/g, (digits) => `${digits.slice(0, 4)}***${digits.slice(-2)}`)
