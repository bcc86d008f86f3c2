// Every route under /api. A new feature adds its file to this list.

import * as z from 'zod'
import { backupRoutes } from './backup.ts'
import { campaignRoutes } from './campaigns.ts'
import { channelRoutes } from './channel.ts'
import { contactRoutes } from './contacts.ts'
import { conversationRoutes } from './conversation.ts'
import { earningsRoutes } from './earnings.ts'
import { eventRoutes } from './events.ts'
import { importRoutes } from './import.ts'
import { messageRoutes } from './messages.ts'
import { openApiDocument } from './openapi.ts'
import { peopleRoutes } from './people.ts'
import { type Route, relayRoute } from './route.ts'
import { searchRoutes } from './search.ts'
import { settingsRoutes } from './settings.ts'
import { setupRoutes } from './setup.ts'
import { storeRoutes } from './stores.ts'
import { templateRoutes } from './templates.ts'
import { textRoutes } from './texts.ts'

export const ROUTES: Route[] = [
  relayRoute({
    method: 'get',
    path: '/openapi.json',
    summary: 'Give this document',
    role: 'staff',
    answer: z.looseObject({}),
    handle: () => openApiDocument(ROUTES),
  }),
  ...messageRoutes,
  ...eventRoutes,
  ...templateRoutes,
  ...contactRoutes,
  ...conversationRoutes,
  ...searchRoutes,
  ...importRoutes,
  ...campaignRoutes,
  ...earningsRoutes,
  ...peopleRoutes,
  ...storeRoutes,
  ...setupRoutes,
  ...channelRoutes,
  ...settingsRoutes,
  ...textRoutes,
  ...backupRoutes,
]
