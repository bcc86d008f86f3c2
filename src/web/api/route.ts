// An API route is declared once. Its routing, guard, checks, audit line and OpenAPI entry all come from that.
import type { Context, MiddlewareHandler } from 'hono'
import type * as z from 'zod'
import type { AuditAction } from '../../engine/people/actions.ts'
import type { Person, Role } from '../../engine/people/roles.ts'
import type { Store } from '../../engine/store/store.ts'
import type { Relay } from '../http/relay.ts'

/** What the OpenAPI document says of a route. */
export interface Operation {
  summary: string
  query?: z.ZodObject
  json?: z.ZodObject
  /** By content type: the bodies that the handler reads itself. */
  raw?: Record<string, z.ZodType>
  /** A content type stands for an answer that is not JSON. */
  answer: z.ZodType | string
  status?: 201
}

interface Declared extends Operation {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete'
  path: string
  /** The least role that may call it. */
  role: Role
  /** Recorded when it succeeds. */
  audit?: AuditAction
  /** For a body that may be over a megabyte. */
  limit?(relay: Relay): MiddlewareHandler
}

export interface Call<Query = unknown, Body = unknown> {
  c: Context
  relay: Relay
  person: Person
  query: Query
  body: Body
  /** Adds to the audit line. Never a buyer's data, nor a secret. */
  detail(text: string): void
}

export type StoreCall<Query = unknown, Body = unknown> = Call<Query, Body> & { store: Store }

export interface Route extends Declared {
  isOfStore: boolean
  handle(call: Call & { store?: Store }): unknown
}

type Awaitable<Value> = Value | Promise<Value>

type Typed<Query, Json, Answer, Extra> = Declared & {
  query?: Query
  json?: Json
  answer: Answer
  handle(call: Call<z.output<Query>, z.output<Json>> & Extra): Awaitable<z.output<Answer> | Response>
}

/** A route under /api/stores/:store. */
export const storeRoute = <Query extends z.ZodObject, Json extends z.ZodObject, Answer extends Operation['answer']>(
  route: Typed<Query, Json, Answer, { store: Store }>,
): Route => ({ ...route, path: `/stores/:store${route.path}`, isOfStore: true }) as Route

/** A route under /api that is given no store. */
export const relayRoute = <Query extends z.ZodObject, Json extends z.ZodObject, Answer extends Operation['answer']>(
  route: Typed<Query, Json, Answer, unknown>,
): Route => ({ ...route, isOfStore: false }) as Route
