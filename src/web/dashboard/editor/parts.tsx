import type { Context } from 'hono'
import type { Edited } from '../../../engine/editing/edit.ts'
import { Form } from '../parts/form.tsx'
import { turnAway } from '../refusal.ts'
import { type Dashboard, useView, useWords } from '../view.ts'
import { editorWords } from './words/editor.ts'
import type { EditableKind } from './words/kinds.ts'

export const authorOf = (c: Context<Dashboard>, ifVersion?: number) => ({ who: c.var.session.person.name, ifVersion })

/** Names what changed for the audit trail, and turns away an edit that no page offers. */
export function noteEdit(c: Context<Dashboard>, edited: Edited): Edited {
  if (edited.refusal === 'closed') turnAway(403, (_, locale) => editorWords[locale].closed)
  if (!edited.refusal) c.set('auditDetail', edited.changed.join(', '))
  return edited
}

export function Closed() {
  const [{ base }, words] = [useView(), useWords(editorWords)]
  return (
    <p class="notice info">
      {words.closed} <a href={`${base}/settings.yaml`}>{words.export}</a>
    </p>
  )
}

/** A button, so that one tap saves, with or without scripts. */
export function KindSwitch({
  kind,
  isOn,
  from,
  disabled,
}: {
  kind: EditableKind
  isOn: boolean
  from: 'list' | 'kind'
  disabled: boolean
}) {
  const { base, words } = useView()
  return (
    <Form action={`${base}/texts/${kind}/switch`} hidden={{ to: isOn ? 'off' : 'on', from }}>
      <button
        type="submit"
        class="toggle"
        role="switch"
        aria-checked={String(isOn)}
        aria-label={words.kinds[kind]}
        disabled={disabled}
      />
    </Form>
  )
}

/** Stays in sight, however long the form. */
export const SaveBar = ({ label, isUnsaved }: { label: string; isUnsaved?: boolean }) => (
  <div class="save-bar">
    <small hidden={!isUnsaved}>{useWords(editorWords).unsaved}</small>
    <button type="submit" class="primary">
      {label}
    </button>
  </div>
)
