import type { Answer } from '../../http/simulation.ts'

const STATUSES: Record<number, number[]> = {
  401: [0, 190],
  403: [10, 200, 368, 130497, 131005, 131031],
  404: [132001],
  500: [1, 3, 131000, 131016, 131045, 131057],
  503: [2, 133004],
}

export const ok = (body: unknown): Answer => ({ status: 200, body })

/** An error with the HTTP status that Meta gives its code. */
export function metaError(code: number, details = 'Simulated', subcode?: number) {
  const status = Number(Object.entries(STATUSES).find(([, codes]) => codes.includes(code))?.[0] ?? 400)
  const words = subcode ? { error_subcode: subcode, error_user_msg: details } : { error_data: { details } }
  return { status, body: { error: { message: `(#${code}) Refused`, type: 'OAuthException', code, ...words } } }
}
