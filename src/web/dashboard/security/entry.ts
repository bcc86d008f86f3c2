import { Hono } from 'hono'
import type { Relay } from '../../http/relay.ts'
import type { Dashboard } from '../view.ts'
import { linkRoutes } from './links.tsx'
import { loginRoutes } from './login.tsx'

/** The ways in, which need no session. */
export const entryRoutes = (relay: Relay) =>
  new Hono<Dashboard>().route('/login', loginRoutes(relay)).route('/', linkRoutes)
