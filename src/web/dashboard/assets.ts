// One stylesheet, one script and one icon, put together from the frame's and every feature's.
import { createHash } from 'node:crypto'
import { Hono } from 'hono'
import type { Config } from '../../settings/settings.ts'
import { paletteOf } from './brand.ts'
import { ROOT } from './paths.ts'
import { copy } from './scripts/copy.ts'
import { live } from './scripts/live.ts'
import { base } from './styles/base.ts'
import { chat } from './styles/chat.ts'
import { colors } from './styles/colors.ts'
import { controls } from './styles/controls.ts'
import { figures } from './styles/figures.ts'
import { panels } from './styles/panels.ts'
import { shell } from './styles/shell.ts'

const iconIn = (color: string) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">
<rect width="32" height="32" rx="8" fill="${color}"/>
<path d="M10 8h12a3 3 0 0 1 3 3v7a3 3 0 0 1-3 3h-7l-5 4v-4a3 3 0 0 1-3-3v-7a3 3 0 0 1 3-3z" fill="#fff"/>
<path d="m12 14.5 3 3 5-6" fill="none" stroke="${color}" stroke-width="2" stroke-linecap="round"/>
</svg>`

/** The address changes with the contents, so browsers may keep them. */
function asset(name: string, type: string, contents: string) {
  const version = createHash('sha256').update(contents).digest('hex').slice(0, 10)
  return { name, type, contents, path: `${ROOT}/${name}?v=${version}` }
}

export function assetsOf(features: { styles?: string; script?: string }[], config: Config) {
  const palette = paletteOf(config)
  const styles = [colors(palette), base, shell, controls, panels, figures, chat, ...features.map((one) => one.styles)]
  const scripts = [live, copy, ...features.flatMap(({ script }) => script ?? [])]
  return {
    stylesheet: asset('style.css', 'text/css; charset=utf-8', styles.join('')),
    script: asset('script.js', 'text/javascript; charset=utf-8', scripts.map((script) => `{${script}}\n`).join('')),
    icon: asset('icon.svg', 'image/svg+xml', iconIn(palette.onLight)),
  }
}

export type Assets = ReturnType<typeof assetsOf>

export function assetRoutes(assets: Assets) {
  const routes = new Hono()
  for (const { name, type, contents } of Object.values(assets)) {
    const headers = { 'Content-Type': type, 'Cache-Control': 'public, max-age=31536000, immutable' }
    routes.get(`/${name}`, (c) => c.body(contents, 200, headers))
  }
  return routes
}
