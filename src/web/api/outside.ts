// The routes outside /api, for the OpenAPI document. Each has a guard of its own.
import * as z from 'zod'
import type { Role } from '../../engine/people/roles.ts'
import { SIGNATURE_HEADER as META_HEADER } from '../../services/meta/hook.ts'
import { SECRET_HEADER } from '../../services/whapi/hook.ts'
import { SIGNATURE_HEADER } from '../../services/yampi/signature.ts'
import type { Operation } from './route.ts'
import * as schemas from './schemas.ts'

export const SECURITY = {
  admin: { type: 'http', scheme: 'bearer', description: "ADMIN_TOKEN, a store's admin_token, or a key" },
  yampi: { type: 'apiKey', in: 'header', name: SIGNATURE_HEADER },
  whapi: { type: 'apiKey', in: 'header', name: SECRET_HEADER },
  meta: { type: 'apiKey', in: 'header', name: META_HEADER },
  metaVerify: { type: 'apiKey', in: 'query', name: 'hub.verify_token' },
}

export interface Described extends Operation {
  method: string
  path: string
  /** With a role, the guard is a bearer token. */
  role?: Role
  guard?: keyof typeof SECURITY
}

const payload = z.looseObject({})

const hook = (service: string, operation: Omit<Described, 'path'>): Described[] =>
  ['', '/:store'].map((store) => ({ ...operation, path: `/webhook/${service}${store}` }))

const contactTool = (path: string, operation: Operation): Described => ({
  method: 'post',
  path,
  role: 'owner',
  ...operation,
})

export const OUTSIDE: Described[] = [
  ...hook('yampi', {
    method: 'post',
    summary: "Take Yampi's event",
    guard: 'yampi',
    json: payload,
    answer: schemas.outcome,
  }),
  ...hook('whapi', {
    method: 'post',
    summary: "Take Whapi's replies, receipts and channel state",
    guard: 'whapi',
    json: payload,
    answer: z.object({ stored: z.boolean() }),
  }),
  ...hook('meta', {
    method: 'post',
    summary: "Take Meta's replies, receipts and reviews of templates",
    guard: 'meta',
    json: payload,
    answer: z.object({ stored: z.boolean() }),
  }),
  ...hook('meta', {
    method: 'get',
    summary: "Answer Meta's check of the hook",
    guard: 'metaVerify',
    answer: 'text/plain',
  }),
  { method: 'get', path: '/health', summary: 'Tell whether an event could be stored now', answer: schemas.health },
  { method: 'get', path: '/metrics', summary: 'Give metrics for Prometheus', role: 'owner', answer: 'text/plain' },
  contactTool('/validate-number', {
    summary: 'Clean one number',
    json: schemas.numberToCheck,
    answer: schemas.checkedNumber,
  }),
  contactTool('/parse-manual-numbers', {
    summary: 'Clean pasted numbers',
    json: schemas.pastedList,
    answer: schemas.parsedList,
  }),
  contactTool('/upload', {
    summary: "Clean a file's numbers",
    raw: { 'multipart/form-data': schemas.uploadForm },
    answer: schemas.parsedList,
  }),
]
