import type { StoreSettings } from '../settings/settings.ts'
import type { Transport } from './http/transport.ts'

/** A shorter one could be an ordinary word of the answer. */
const SHORTEST = 8

/** A sender's error is quoted in answers, pages, logs and alerts, and may itself quote what it was sent. */
export function hidingSecrets({ whapi, whapiSecret, meta }: StoreSettings, transport: Transport): Transport {
  const secrets = [whapi.token, whapiSecret, meta?.token, meta?.appSecret, meta?.verifyToken]
    .flatMap((secret) => (secret && secret.length >= SHORTEST ? [secret, JSON.stringify(secret).slice(1, -1)] : []))
    .sort((a, b) => b.length - a.length)
  return async (call) => {
    const answer = await transport(call)
    // A good answer is data, such as a hook's settings, which are compared with the secret.
    if (typeof answer.status === 'number' && answer.status < 300) return answer
    return { ...answer, text: secrets.reduce((text, secret) => text.replaceAll(secret, '[secret]'), answer.text) }
  }
}
