import { renderSVG } from 'uqr'
import { type Fields, fields, line } from '../../domain/loose.ts'
import { dialledForm } from '../../domain/phones/account.ts'
import type { Finding, Pairing, SenderSetup } from '../../domain/setup.ts'
import { secretName } from '../../settings/stores.ts'
import type { JsonAnswer } from '../http/json-call.ts'
import { wordsOf } from './client.ts'
import { found } from './findings.ts'

type Get = (path: string) => Promise<JsonAnswer>

/** Whapi's documents leave open whether the picture has its prefix. */
const PICTURE = /^(data:image\/(?:png|jpeg|gif);base64,)?([A-Za-z0-9+/]+={0,2})$/

function imageOf({ base64, rowdata }: Fields): string | null {
  const [, prefix = 'data:image/png;base64,', picture] = PICTURE.exec(line(base64, 200_000) ?? '') ?? []
  if (picture) return prefix + picture
  const content = line(rowdata, 500)
  return content && `data:image/svg+xml;base64,${btoa(renderSVG(content, { border: 2 }))}`
}

function failureOf(answer: JsonAnswer, store: string): Finding {
  if (answer.status === 402) return found.whapi_unpaid()
  if (answer.status === 404) return found.whapi_token_refused(wordsOf(answer), secretName(store, 'whapi_token'))
  return answer.status === 406 ? found.whapi_mobile_channel() : found.whapi_no_qr(wordsOf(answer))
}

async function readState(get: Get): Promise<Pairing> {
  const { status, user } = fields((await get('/health')).json)
  if (fields(status).text !== 'AUTH' && fields(status).text !== 'SYNC_ERROR') return { state: 'waiting' }
  const [digits] = /^\d{8,15}/.exec(line(fields(user).id) ?? '') ?? []
  return { state: 'paired', phone: digits ? (dialledForm(`+${digits}`) ?? `+${digits}`) : null }
}

async function logIn(get: Get, store: string, phone?: string): Promise<Pairing> {
  const answer = await get(phone ? `/users/login/${phone.replace(/\D/g, '')}` : '/users/login')
  if (answer.status === 409) return { phone: null, ...(await readState(get)), state: 'paired' }
  if (answer.status === 400 && phone) return { state: 'failed', finding: found.whapi_wrong_phone() }
  if (!answer.ok) return { state: 'failed', finding: failureOf(answer, store) }

  const login = fields(answer.json)
  const [code, image] = [line(login.code, 20), imageOf(login)]
  if (phone && code) return { state: 'code', code }
  if (!phone && image && (login.status ?? 'OK') === 'OK')
    return { state: 'qr', image, seconds: Number(login.expire) || 20 }
  if (login.status === 'WAITING' || login.status === 'TIMEOUT') return { state: 'waiting' }
  return { state: 'failed', finding: found.whapi_no_qr(line(login.status, 30) ?? wordsOf(answer)) }
}

export const createPairing = (get: Get, store: string): SenderSetup['pairing'] => ({
  qr: () => logIn(get, store),
  code: (phone) => logIn(get, store, phone),
  state: () => readState(get),
})
