import * as z from 'zod'
import { type Described, OUTSIDE, SECURITY } from './outside.ts'
import type { Route } from './route.ts'
import { fault } from './schemas.ts'

function jsonSchema(schema: z.ZodType) {
  const { $schema: _, ...described } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })
  return described
}

const contentOf = (types: Record<string, z.ZodType>) =>
  Object.fromEntries(Object.entries(types).map(([type, schema]) => [type, { schema: jsonSchema(schema) }]))

function parametersOf({ path, query }: Described) {
  const { properties = {}, required = [] } = query ? jsonSchema(query) : {}
  return [
    ...[...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: 'path',
      required: true,
      schema: { type: 'string' },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name,
      in: 'query',
      required: required.includes(name),
      schema,
    })),
  ]
}

function describe(route: Described) {
  const { summary, role, guard = role && 'admin', json, raw, answer, status = 200 } = route
  const bodies = json ? { 'application/json': json } : raw
  const answers = typeof answer === 'string' ? { [answer]: z.string() } : { 'application/json': answer }
  return {
    summary,
    description: role && `Needs the role ${role}, or one that includes it.`,
    'x-role': role,
    security: guard ? [{ [guard]: [] }] : [],
    parameters: parametersOf(route),
    requestBody: bodies && { required: true, content: contentOf(bodies) },
    responses: {
      [status]: { description: 'Done', content: contentOf(answers) },
      default: { description: 'Refused or failed', content: contentOf({ 'application/json': fault }) },
    },
  }
}

/** Every route of the relay but the dashboard's, by its whole path. */
export const describedRoutes = (routes: Route[]): Described[] => [
  ...OUTSIDE,
  ...routes.map((route) => ({ ...route, path: `/api${route.path}` })),
]

export function openApiDocument(routes: Route[]) {
  const paths: Record<string, Record<string, object>> = {}
  for (const route of describedRoutes(routes)) {
    const path = route.path.replace(/:(\w+)/g, '{$1}')
    paths[path] = { ...paths[path], [route.method]: describe(route) }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'yampi-whatsapp-relay', version: '1' },
    paths,
    components: { securitySchemes: SECURITY },
  }
}
