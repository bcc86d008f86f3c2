import { MB } from '../contacts/limits.ts'

/**
 * A refusal leaves the body unread, and workerd then breaks a connection on which the next webhook may already be
 * coming. So a body of a webhook's size is read to its end before the answer.
 */
export async function discardUnreadBody(request: Request): Promise<void> {
  const isSmall = Number(request.headers.get('content-length') ?? Infinity) <= MB
  if (isSmall && !request.bodyUsed) await request.arrayBuffer().catch(() => {})
}
