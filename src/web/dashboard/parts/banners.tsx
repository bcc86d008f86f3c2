// What stops a store's messages, on top of each of its pages. Only those who may fix it get the button.
import { useView } from '../view.ts'
import { Form } from './form.tsx'
import { Icon } from './icon.tsx'

export function Paused() {
  const { words, base, may } = useView()
  return (
    <div class="notice warn spread">
      <span>{words.frame.paused}</span>
      {may('owner') && (
        <Form action={`${base}/resume`}>
          <button type="submit">
            <Icon name="resume" />
            {words.frame.resume}
          </button>
        </Form>
      )}
    </div>
  )
}

export function Disconnected({ fixedAt }: { fixedAt: string }) {
  const { words, base, may, path } = useView()
  if (path.startsWith(base + fixedAt)) return null
  return (
    <div class="notice bad spread" role="alert">
      <strong>{words.frame.disconnected}</strong>
      {may('owner') ? (
        <a class="button" href={base + fixedAt}>
          <Icon name="connection" />
          {words.frame.pair}
        </a>
      ) : (
        words.frame.tellOwner
      )}
    </div>
  )
}
