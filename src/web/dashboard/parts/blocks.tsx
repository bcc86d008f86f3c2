import type { PropsWithChildren } from 'hono/jsx'
import type { Status } from '../../../domain/messages/kinds.ts'
import { useView } from '../view.ts'

export type Tone = 'good' | 'info' | 'warn' | 'bad' | 'plain'

const TONES: Record<Status, Tone> = {
  queued: 'warn',
  sending: 'warn',
  unconfirmed: 'warn',
  sent: 'good',
  delivered: 'good',
  read: 'info',
  failed: 'bad',
  skipped: 'plain',
}

export const Badge = ({ tone, children }: PropsWithChildren<{ tone: Tone }>) => (
  <span class={`badge ${tone}`}>{children}</span>
)

export const StatusBadge = ({ status }: { status: Status }) => (
  <Badge tone={TONES[status]}>{useView().words.statuses[status]}</Badge>
)

/** A page's title, with its actions as children. */
export const Heading = ({ title, lead, children }: PropsWithChildren<{ title: string; lead?: string }>) => (
  <div class="heading spread">
    <div>
      <h1>{title}</h1>
      {lead && <p class="muted">{lead}</p>}
    </div>
    {children}
  </div>
)

export const Empty = ({ title, children }: PropsWithChildren<{ title: string }>) => (
  <div class="card empty">
    <h2>{title}</h2>
    <p class="muted">{children}</p>
  </div>
)

export const Table = ({ columns, children, ...rest }: PropsWithChildren<{ columns: string[]; class?: string }>) => (
  <table {...rest}>
    <thead>
      <tr>
        {columns.map((column) => (
          <th scope="col">{column}</th>
        ))}
      </tr>
    </thead>
    <tbody>{children}</tbody>
  </table>
)

/** Links to the first page and the next; each is left out where it would lead nowhere. */
export function Pager({ newest, older }: { newest: string | null; older: string | null }) {
  const { frame } = useView().words
  if (!newest && !older) return null
  return (
    <nav class="pager" aria-label={frame.pages}>
      {newest && (
        <a class="button" href={newest}>
          {frame.newest}
        </a>
      )}
      {older && (
        <a class="button" href={older} rel="next">
          {frame.older}
        </a>
      )}
    </nav>
  )
}
