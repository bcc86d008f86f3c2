import type { PropsWithChildren } from 'hono/jsx'
import { ICON_PATH } from '../assets.ts'
import { ROOT } from '../paths.ts'
import { useView } from '../view.ts'
import { Form } from './form.tsx'
import { Icon } from './icon.tsx'

const SECTIONS = ['overview', 'messages', 'replies', 'events', 'import', 'texts'] as const
export type Section = (typeof SECTIONS)[number]

interface ShellProps {
  section?: Section
  paused?: boolean
  toDecide?: number
  done?: string
}

export const LogOut = () => (
  <Form action={`${ROOT}/logout`}>
    <button type="submit" class="link">
      {useView().words.frame.logOut}
    </button>
  </Form>
)

function Navigation({ section, toDecide = 0 }: ShellProps) {
  const { words, base } = useView()
  return (
    <nav aria-label={words.frame.navigation}>
      {SECTIONS.map((name) => (
        <a href={name === 'overview' ? base : `${base}/${name}`} aria-current={name === section ? 'page' : undefined}>
          <Icon name={name} />
          {words.frame.sections[name]}
          {name === 'replies' && toDecide > 0 && <span class="count">{toDecide > 99 ? '99+' : toDecide}</span>}
        </a>
      ))}
    </nav>
  )
}

export function Shell({ section, paused, toDecide, done, children }: PropsWithChildren<ShellProps>) {
  const { words, base, storeName, hasOtherStores } = useView()
  return (
    <div class="shell">
      <a class="skip" href="#main">
        {words.frame.skip}
      </a>
      <header class="sidebar">
        <div class="brand">
          <img src={ICON_PATH} alt="" width={32} height={32} />
          <div>
            <strong>{storeName}</strong>
            {hasOtherStores ? <a href={ROOT}>{words.frame.switchStore}</a> : <span>{words.frame.product}</span>}
          </div>
        </div>
        <Navigation section={section} toDecide={toDecide} />
        <LogOut />
      </header>
      <main id="main" tabindex={-1}>
        {done && (
          <p class="notice good" role="status">
            {done}
          </p>
        )}
        {paused && (
          <Form action={`${base}/resume`} class="notice warn spread">
            <span>{words.overview.pausedNote}</span>
            <button type="submit">
              <Icon name="resume" />
              {words.overview.resume}
            </button>
          </Form>
        )}
        {children}
      </main>
    </div>
  )
}

/** The frame of the pages that belong to no store. */
export const Lobby = ({ children }: PropsWithChildren) => (
  <main class="lobby">
    <div class="brand">
      <img src={ICON_PATH} alt="" width={32} height={32} />
      <strong>{useView().words.frame.product}</strong>
    </div>
    <div class="card stack">{children}</div>
  </main>
)
