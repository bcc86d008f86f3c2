import * as z from 'zod'
import { SECRET_HEADER } from '../../services/whapi/hook.ts'
import { SIGNATURE_HEADER } from '../../services/yampi/signature.ts'
import * as schemas from './schemas.ts'

interface Operation {
  summary: string
  guard?: 'yampi' | 'whapi' | 'none'
  query?: z.ZodObject
  json?: z.ZodType
  form?: z.ZodType
  /** Null for plain text. */
  answer: z.ZodType | null
}

const STORE = '/api/stores/{store}'
const payload = z.looseObject({})
const yampi: Operation = { summary: "Take Yampi's event", guard: 'yampi', json: payload, answer: schemas.outcome }
const whapi: Operation = {
  summary: "Take Whapi's replies, receipts and channel state",
  guard: 'whapi',
  json: payload,
  answer: z.object({ stored: z.boolean() }),
}

export const OPERATIONS: Record<string, Operation> = {
  'post /webhook/yampi': yampi,
  'post /webhook/yampi/{store}': yampi,
  'post /webhook/whapi': whapi,
  'post /webhook/whapi/{store}': whapi,
  'get /health': { summary: 'Tell whether an event could be stored now', guard: 'none', answer: schemas.health },
  'get /metrics': { summary: 'Give metrics for Prometheus', answer: null },
  'post /validate-number': { summary: 'Clean one number', json: schemas.numberToCheck, answer: schemas.checkedNumber },
  'post /parse-manual-numbers': {
    summary: 'Clean pasted numbers',
    json: schemas.pastedList,
    answer: schemas.parsedList,
  },
  'post /upload': { summary: "Clean a file's numbers", form: schemas.uploadForm, answer: schemas.parsedList },
  'get /api/openapi.json': { summary: 'Give this document', answer: payload },
  'get /api/stores': { summary: 'List the stores that the token opens', answer: schemas.storeList },
  [`get ${STORE}/messages`]: {
    summary: 'Search messages, newest first',
    query: schemas.messageFilters,
    answer: schemas.messagePage,
  },
  [`post ${STORE}/messages/{id}/retry`]: {
    summary: 'Queue an unsent message again, if it still holds',
    answer: schemas.message,
  },
  [`post ${STORE}/messages/{id}/cancel`]: { summary: 'Cancel a queued message', answer: schemas.message },
  [`get ${STORE}/events`]: {
    summary: 'List what arrived and what came of it',
    query: schemas.eventFilters,
    answer: schemas.eventPage,
  },
  [`get ${STORE}/contacts/{phone}`]: { summary: "Export a buyer's data", answer: schemas.contact },
  [`delete ${STORE}/contacts/{phone}`]: { summary: "Erase a buyer's data; an opt-out stays", answer: schemas.erased },
  [`put ${STORE}/contacts/{phone}/consent`]: {
    summary: "Record a buyer's choice",
    json: schemas.consentChange,
    answer: schemas.contact,
  },
  [`post ${STORE}/contacts/import`]: {
    summary: 'Record a choice for a whole list',
    form: schemas.importForm,
    answer: schemas.imported,
  },
  [`get ${STORE}/stats`]: { summary: 'Give counts and the channel state', answer: schemas.stats },
  [`post ${STORE}/pause`]: { summary: 'Hold the queue', answer: schemas.paused },
  [`post ${STORE}/resume`]: { summary: 'Release the queue', answer: schemas.paused },
}

function jsonSchema(schema: z.ZodType) {
  const { $schema: _, ...described } = z.toJSONSchema(schema, { io: 'input' })
  return described
}

const content = (type: string, schema: z.ZodType) => ({ content: { [type]: { schema: jsonSchema(schema) } } })

function describe(path: string, { summary, guard, query, json, form, answer }: Operation) {
  const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }))
  const inQuery = Object.entries(query ? (jsonSchema(query).properties ?? {}) : {}).map(([name, schema]) => ({
    name,
    in: 'query',
    schema,
  }))
  const body = (json && content('application/json', json)) ?? (form && content('multipart/form-data', form))
  return {
    summary,
    security: guard === 'none' ? [] : [{ [guard ?? 'admin']: [] }],
    parameters: [...inPath, ...inQuery],
    requestBody: body && { required: true, ...body },
    responses: {
      200: {
        description: 'Done',
        ...(answer ? content('application/json', answer) : content('text/plain', z.string())),
      },
      default: { description: 'Refused or failed', ...content('application/json', schemas.fault) },
    },
  }
}

export function openApiDocument() {
  const paths: Record<string, Record<string, object>> = {}
  for (const [route, operation] of Object.entries(OPERATIONS)) {
    const [method = '', path = ''] = route.split(' ')
    paths[path] = { ...paths[path], [method]: describe(path, operation) }
  }
  const securitySchemes = {
    admin: { type: 'http', scheme: 'bearer' },
    yampi: { type: 'apiKey', in: 'header', name: SIGNATURE_HEADER },
    whapi: { type: 'apiKey', in: 'header', name: SECRET_HEADER },
  }
  return {
    openapi: '3.1.0',
    info: { title: 'yampi-whatsapp-relay', version: '1' },
    paths,
    components: { securitySchemes },
  }
}
