import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { Locale } from '../../domain/texts/locale.ts'
import type { Words } from './words/index.ts'

type Wording = (words: Words, locale: Locale) => string

/** An error whose words wait for the page that shows it, which knows the locale. */
export class PageRefusal extends HTTPException {
  readonly wording: Wording

  constructor(status: ContentfulStatusCode, wording: Wording) {
    super(status)
    this.wording = wording
  }
}

export function turnAway(status: ContentfulStatusCode, wording: Wording): never {
  throw new PageRefusal(status, wording)
}
