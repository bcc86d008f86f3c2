// Parts that the frame's script brings to life. Each is still of use without it.
import type { PropsWithChildren } from 'hono/jsx'
import { useView } from '../view.ts'

interface LiveProps {
  id: string
  /** A page or fragment that holds a part with the same id. By default, this page. */
  src?: string
  /** Seconds between refreshes. They end with an answer that leaves this out; one that redirects is followed. */
  every?: number
  /** The id of a form, which is posted to `src` while someone types in it. */
  follows?: string
  /** The one field of that form that matters to it. */
  field?: string
  class?: string
}

export function Live({ src, every, follows, field, children, ...attributes }: PropsWithChildren<LiveProps>) {
  const { frame } = useView().words
  return (
    <>
      <div {...attributes} data-src={src} data-every={every} data-follows={follows} data-field={field}>
        {children}
      </div>
      {every !== undefined && (
        <noscript>
          <p class="muted">{frame.reload}</p>
        </noscript>
      )}
    </>
  )
}

export const Progress = ({ label, value, max }: { label: string; value: number; max: number }) => (
  <label class="progress">
    {label}
    <progress value={value} max={Math.max(1, max)} />
  </label>
)

/** A key or an address, to be pasted elsewhere. */
export function Copyable({ text }: { text: string }) {
  const { frame } = useView().words
  return (
    <div class="copyable">
      <code>{text}</code>
      <button type="button" class="small scripted" data-copied={frame.copied}>
        {frame.copy}
      </button>
    </div>
  )
}
