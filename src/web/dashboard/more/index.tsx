// The pages that have no tab of their own.
import { type Context, Hono } from 'hono'
import type { Feature } from '../feature.ts'
import { Heading } from '../parts/blocks.tsx'
import { Icon } from '../parts/icon.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf } from '../view.ts'

function morePage(c: Context<Dashboard>) {
  const { links, locale, base, words } = viewOf(c)
  const title = words.frame.tabs.more
  return renderPage(
    c,
    { title },
    <>
      <Heading title={title} />
      <ul class="menu">
        {links
          .filter(({ tab }) => tab === 'more')
          .map((link) => (
            <li>
              <a class="card" href={base + link.path}>
                <Icon name={link.icon} />
                <div>
                  <strong>{link.words[locale].title}</strong>
                  <small>{link.words[locale].hint}</small>
                </div>
              </a>
            </li>
          ))}
      </ul>
    </>,
  )
}

export const more: Feature = {
  routes: new Hono<Dashboard>().get('/more', morePage),
  styles: `
.menu { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); gap: 10px; }
.menu a { display: flex; gap: 14px; align-items: center; height: 100%; padding: 12px 16px; color: inherit; text-decoration: none; }
.menu a:hover { border-color: var(--brand); }
.menu .icon { box-sizing: content-box; padding: 10px; border-radius: 10px; color: var(--brand); background: var(--soft); }
`,
}
