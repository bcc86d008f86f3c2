import { createHash } from 'node:crypto'
import { Hono } from 'hono'
import { ROOT } from './paths.ts'
import { base } from './styles/base.ts'
import { chat } from './styles/chat.ts'
import { controls } from './styles/controls.ts'
import { figures } from './styles/figures.ts'
import { panels } from './styles/panels.ts'
import { shell } from './styles/shell.ts'

const STYLESHEET = [base, shell, controls, panels, figures, chat].join('')

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
<rect width="32" height="32" rx="8" fill="#12a074"/>
<path d="M10 8h12a3 3 0 0 1 3 3v7a3 3 0 0 1-3 3h-7l-5 4v-4a3 3 0 0 1-3-3v-7a3 3 0 0 1 3-3z" fill="#fff"/>
<path d="m12 14.5 3 3 5-6" fill="none" stroke="#0b7355" stroke-width="2" stroke-linecap="round"/>
</svg>`

// The address changes with the contents, so browsers may keep them.
const versioned = (name: string, contents: string) =>
  `${ROOT}/${name}?v=${createHash('sha256').update(contents).digest('hex').slice(0, 10)}`

export const STYLESHEET_PATH = versioned('style.css', STYLESHEET)
export const ICON_PATH = versioned('icon.svg', ICON)

const kept = (type: string) => ({ 'Content-Type': type, 'Cache-Control': 'public, max-age=31536000, immutable' })

export const assetRoutes = new Hono()
  .get('/style.css', (c) => c.body(STYLESHEET, 200, kept('text/css; charset=utf-8')))
  .get('/icon.svg', (c) => c.body(ICON, 200, kept('image/svg+xml')))
