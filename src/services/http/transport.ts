export interface Call {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  url: string
  headers: Record<string, string>
  body?: string
  timeout: number
}

/** `refused` means that the request surely never left; after `lost` nobody knows. */
export type Exchange =
  { status: number; text: string; retryAfter: string | null } | { status: 'refused' | 'lost'; text: string }

/** Makes one HTTP call, follows no redirect, and never throws. */
export type Transport = (call: Call) => Promise<Exchange>
