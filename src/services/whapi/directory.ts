// Who is who. Mass checking draws bans, so these are asked only about a message that is leaving, or a reply.
import { fields, line, list } from '../../domain/loose.ts'
import { chatIdOf, readPeer } from '../../domain/peers.ts'
import { accountForms } from '../../domain/phones/account.ts'
import type { Sender } from '../../domain/sender.ts'
import { isNone, notFound } from './answers.ts'
import type { Whapi } from './client.ts'

export const createDirectory = ({ call }: Whapi): Sender['directory'] => ({
  async findAddress(phone) {
    const forms = accountForms(phone)
    const answer = await call('POST', '/contacts', { contacts: forms })
    // Workers cannot tell a refused connection from a dropped one, so a send now would only end unconfirmed.
    if (answer.status === 'lost' && typeof (await call('GET', '/health?wakeup=false')).status !== 'number')
      return { outcome: 'unreachable', detail: answer.text }
    const found = answer.ok ? list(fields(answer.json).contacts).map(fields) : []
    const ids = found.filter(({ status }) => status === 'valid').map((one) => readPeer(one.wa_id ?? one.input).chatId)
    const value = forms.map(chatIdOf).find((id) => ids.includes(id)) ?? ids.find(Boolean) ?? null
    const hasNone = found.length > 0 && found.every(({ status }) => status === 'invalid')
    return value || hasNone ? { outcome: 'found', value } : notFound(answer)
  },

  async findLid(address) {
    const answer = await call('GET', `/contacts/lids/${address.split('@')[0]}`)
    const lid = answer.ok && line(fields(answer.json).lid)
    if (lid) return { outcome: 'found', value: `${lid.split('@')[0]}@lid` }
    return isNone(answer) ? { outcome: 'found', value: null } : notFound(answer)
  },

  async findPhone(lid) {
    for (const [path, field] of [
      ['/contacts/ids', 'id'],
      ['/chats', 'phone'],
    ] as const) {
      const answer = await call('GET', `${path}/${encodeURIComponent(lid).replace('%40', '@')}`)
      const [value, failure] = [readPeer(fields(answer.json)[field]), notFound(answer)]
      if (value.phone) return { outcome: 'found', value }
      if (failure.outcome !== 'unknown') return failure
    }
    return { outcome: 'found', value: null }
  },
})
