import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import * as z from 'zod'
import { type Finding, hasFailed, TOPICS } from '../../domain/setup.ts'

export const findingList = z.array(
  z.object({
    code: z.string(),
    verdict: z.enum(['ok', 'warn', 'fail']),
    topic: z.enum(TOPICS),
    text: z.string(),
    fix: z.enum(['connect', 'pair', 'secrets']).optional(),
  }),
)

export const inEnglish = (findings: Finding[]) => findings.map((finding) => ({ ...finding, text: finding.text.en }))

/** Any other failure is a vendor's. */
const STATUSES: Record<string, ContentfulStatusCode> = {
  address_invalid: 400,
  whapi_wrong_phone: 400,
  yampi_wrong_keys: 400,
  yampi_no_shop: 400,
  channel_unknown: 404,
  address_private: 409,
  address_unset: 409,
  alerts_unset: 409,
  channel_changed: 409,
  channel_exists: 409,
  key_not_saved: 409,
  key_not_shown: 409,
  needs_no_pairing: 409,
  partner_unset: 409,
  sender_unset: 409,
  under_way: 409,
  whapi_no_token: 409,
}

export const statusOf = ({ code }: Finding): ContentfulStatusCode => STATUSES[code] ?? 502

/** The error for what went wrong, with all that was found beside it. */
export function failure(c: Context, findings: Finding[], status?: ContentfulStatusCode): Response {
  const first = findings.find(hasFailed) ?? findings[0]
  return c.json({ error: first?.text.en, findings: inEnglish(findings) }, status ?? (first && statusOf(first)))
}
