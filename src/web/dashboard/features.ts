// One line a folder. Links appear in this order.

import { audit } from './audit/index.tsx'
import { backup } from './backup/index.ts'
import { buyers } from './buyers/index.ts'
import { campaigns } from './campaigns/index.ts'
import { earnings } from './earnings/index.tsx'
import { editor } from './editor/index.ts'
import { events } from './events/index.ts'
import type { Feature } from './feature.ts'
import { listImport } from './import/index.ts'
import { messages } from './messages/index.ts'
import { more } from './more/index.tsx'
import { optIn } from './opt-in/index.tsx'
import { overview } from './overview/index.ts'
import { people } from './people/index.ts'
import { replies } from './replies/index.ts'
import { setup } from './setup/index.ts'
import { stores } from './stores/index.ts'
import { templates } from './templates/index.tsx'

// biome-ignore format: one a line, so that two new features do not collide
export const FEATURES: Feature[] = [
  overview,
  messages,
  buyers,
  replies,
  campaigns,
  earnings,
  editor,
  templates,
  setup,
  listImport,
  optIn,
  people,
  audit,
  backup,
  events,
  stores,
  more,
]
