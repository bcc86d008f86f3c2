import { MB } from './limits.ts'

/** Why a whole list is refused, in words for the person who sent it. */
export class Refusal extends Error {
  readonly status: 400 | 413

  constructor(status: 400 | 413, message: string) {
    super(message)
    this.status = status
  }
}

export function tooLarge(cause: string): Refusal {
  return new Refusal(413, `${cause}. Split it into smaller lists, or remove the columns that are not needed.`)
}

export function unreadable(cause: string): Refusal {
  return new Refusal(400, `The file cannot be read: ${cause}. Save it again as .csv or .xlsx, without a password.`)
}

export const megabytes = (bytes: number) => `${Number((bytes / MB).toFixed(2))} MB`
