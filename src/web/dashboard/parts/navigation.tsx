import { type Link, TABS, type Tab } from '../feature.ts'
import { useView } from '../view.ts'
import { Icon } from './icon.tsx'

const MORE = '/more'

/** How many things wait for a person, by the path of the page that lists them. */
export type Waiting = { waiting?: Record<string, number> }

function Count({ links, waiting }: Waiting & { links: Link[] }) {
  const count = links.reduce((sum, { path }) => sum + (waiting?.[path] ?? 0), 0)
  return count > 0 ? <span class="count">{count > 99 ? '99+' : count}</span> : null
}

/** A tab leads to its first page, and is left out if the role may open none. */
export function Tabs({ waiting }: Waiting) {
  const { words, base, links, link, path } = useView()
  const current: Tab | undefined = path === base + MORE ? 'more' : link?.tab
  return (
    <nav class="tabs" aria-label={words.frame.navigation}>
      {TABS.map((tab) => {
        const own = links.filter((one) => one.tab === tab)
        if (!own[0]) return null
        return (
          <a href={base + (tab === 'more' ? MORE : own[0].path)} aria-current={tab === current ? 'true' : undefined}>
            <Icon name={tab} />
            {words.frame.tabs[tab]}
            <Count links={own} waiting={waiting} />
          </a>
        )
      })}
    </nav>
  )
}

/** The pages that share this one's tab. */
export function Siblings({ waiting }: Waiting) {
  const { words, base, links, link, locale } = useView()
  const siblings = links.filter(({ tab }) => tab === link?.tab)
  if (!link || link.tab === 'more' || siblings.length < 2) return null
  return (
    <nav class="siblings" aria-label={words.frame.tabs[link.tab]}>
      {siblings.map((sibling) => (
        <a href={base + sibling.path} aria-current={sibling === link ? 'page' : undefined}>
          {sibling.words[locale].title}
          <Count links={[sibling]} waiting={waiting} />
        </a>
      ))}
    </nav>
  )
}
