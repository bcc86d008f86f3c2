import { createHmac } from 'node:crypto'
import { sameSecret } from '../../domain/secrets.ts'
import type { Hook } from '../../domain/sender.ts'
import type { MetaAccess } from '../../settings/settings.ts'
import { type Listener, readInbound } from './inbound.ts'

export const SIGNATURE_HEADER = 'X-Hub-Signature-256'

/** Over the raw bytes: Meta escapes what JSON.stringify would not. */
export const sign = (body: Uint8Array | string, appSecret: string): string =>
  `sha256=${createHmac('sha256', appSecret).update(body).digest('hex')}`

export const createHook = (listener: Listener, { appSecret, verifyToken }: MetaAccess, now: () => number): Hook => ({
  advice: `Sign the body with the Meta app's secret, in the ${SIGNATURE_HEADER} header`,
  // Meta posts 3 at most, and anyone's body is read before its signature can be checked.
  megabytes: 4,
  admits: (request) => appSecret !== '' && request.header(SIGNATURE_HEADER) !== undefined,
  isGenuine: (request, body) =>
    appSecret !== '' && sameSecret(request.header(SIGNATURE_HEADER) ?? '', sign(body, appSecret)),
  read: (body) => readInbound(body, listener, now()),
  greet(request) {
    const knowsToken = verifyToken !== '' && sameSecret(request.query('hub.verify_token') ?? '', verifyToken)
    return knowsToken && request.query('hub.mode') === 'subscribe' ? (request.query('hub.challenge') ?? null) : null
  },
})
