export interface Call {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  url: string
  headers: Record<string, string>
  body?: string
  timeout: number
}

/** `refused` means that the request surely never left; after `lost` nobody knows. */
export type Exchange = Reply | { status: 'refused' | 'lost'; text: string }

export interface Reply {
  status: number
  text: string
  /** The Retry-After and Date headers. */
  retryAfter: string | null
  date: string | null
}

/** Makes one HTTP call, follows no redirect, and never throws. */
export type Transport = (call: Call) => Promise<Exchange>
