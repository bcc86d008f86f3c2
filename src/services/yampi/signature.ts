import { createHmac, timingSafeEqual } from 'node:crypto'

export const SIGNATURE_HEADER = 'X-Yampi-Hmac-SHA256'

export const sign = (body: Uint8Array | string, secret: string): string =>
  createHmac('sha256', secret).update(body).digest('base64')

/** Checks the raw bytes, in constant time: JSON that was parsed and written again signs differently. */
export function isSigned(body: Uint8Array, signature: string, secrets: string[]): boolean {
  const given = Buffer.from(signature.trim())
  return secrets.some((secret) => {
    const expected = Buffer.from(sign(body, secret))
    return given.length === expected.length && timingSafeEqual(given, expected)
  })
}
