import type { Child, PropsWithChildren } from 'hono/jsx'
import { ROOT, STORES } from '../paths.ts'
import { useView } from '../view.ts'
import { Form } from './form.tsx'
import { Siblings, Tabs, type Waiting } from './navigation.tsx'

type ShellProps = Waiting & { banners?: Child; done?: string }

const LogOut = () => (
  <Form action={`${ROOT}/logout`}>
    <button type="submit" class="link">
      {useView().words.frame.logOut}
    </button>
  </Form>
)

export function Shell({ waiting, banners, done, children }: PropsWithChildren<ShellProps>) {
  const { words, storeName, may, assets, brandName } = useView()
  return (
    <div class="shell">
      <a class="skip" href="#main">
        {words.frame.skip}
      </a>
      <header class="sidebar">
        <div class="brand">
          <img src={assets.icon.path} alt="" width={32} height={32} />
          <div>
            <strong>{storeName}</strong>
            {may('admin') ? <a href={STORES}>{words.frame.switchStore}</a> : <span>{brandName}</span>}
          </div>
        </div>
        <Tabs waiting={waiting} />
        <LogOut />
      </header>
      <main id="main" tabindex={-1}>
        {done && (
          <p class="notice good" role="status">
            {done}
          </p>
        )}
        {banners}
        <Siblings waiting={waiting} />
        {children}
      </main>
    </div>
  )
}

function Brand() {
  const { assets, brandName } = useView()
  return (
    <div class="brand">
      <img src={assets.icon.path} alt="" width={32} height={32} />
      <strong>{brandName}</strong>
    </div>
  )
}

/** The frame of a page without navigation: one card, or when `wide`, the page's own blocks under a log-out. */
export const Lobby = ({ wide, children }: PropsWithChildren<{ wide?: boolean }>) =>
  wide ? (
    <main class="lobby wide">
      <div class="spread">
        <Brand />
        <LogOut />
      </div>
      {children}
    </main>
  ) : (
    <main class="lobby">
      <Brand />
      <div class="card stack">{children}</div>
    </main>
  )
