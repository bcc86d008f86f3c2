import type { Context } from 'hono'
import { fields } from '../../../domain/loose.ts'
import { readHistory, restoreVersion } from '../../../engine/editing/edit.ts'
import type { Overrides } from '../../../settings/overrides.ts'
import { isOff } from '../../../settings/values.ts'
import { readFields } from '../input.ts'
import { Badge, Empty, Heading } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Foreign } from '../parts/text.tsx'
import { turnAway } from '../refusal.ts'
import { finish, renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { authorOf, Closed, noteEdit } from './parts.tsx'
import { editorWords } from './words/editor.ts'
import { settingsWords } from './words/settings.ts'

export async function historyPage(c: Context<Dashboard>) {
  const [{ relay, store }, { base, format, words: shared }] = [c.var, viewOf(c)]
  const [words, title, versions] = [
    wordsFor(c, settingsWords),
    wordsFor(c, editorWords).history,
    await readHistory(store),
  ]
  const isOpen = relay.config.dashboardEdits
  const names = new Map([
    ...Object.entries(words.fields).map(([key, { label }]) => [key, label] as const),
    ...Object.entries(shared.kinds).map(([kind, name]) => [`messages.${kind}`, name] as const),
  ])
  function became(overrides: Overrides, key: string): string {
    const value = key.split('.').reduce<unknown>((keys, name) => fields(keys)[name], overrides)
    if (value === undefined) return words.became.usual
    if (isOff(value)) return words.became.off
    if (Array.isArray(value)) return wordsFor(c, editorWords).steps(value.length)
    if (typeof value === 'object' || value === '' || key === 'require_opt_in') return words.became.edited
    return value === true ? words.became.on : String(value)
  }
  const BringBack = ({ version }: { version: number }) =>
    isOpen ? (
      <Form action={`${base}/settings/history`} hidden={{ version: String(version) }}>
        <button type="submit" class="small tight" aria-describedby={`version${version}`}>
          {words.bringBack}
        </button>
      </Form>
    ) : null

  return renderPage(
    c,
    { title },
    <>
      <Heading title={title} lead={words.historyLead} />
      {!isOpen && <Closed />}
      {versions.length === 0 ? (
        <Empty title={words.noHistory} />
      ) : (
        <ol class="card versions narrow">
          {versions.map(({ version, who, at, changed, overrides }, place) => (
            <li>
              <div id={`version${version}`}>
                <strong class="foreign">
                  {changed.map((key) => `${names.get(key) ?? key}: ${became(overrides, key)}`).join(' · ')}
                </strong>
                <small>
                  {format.moment(at)} · <Foreign text={who} />
                </small>
              </div>
              {place === 0 && isOpen ? <Badge tone="good">{words.current}</Badge> : <BringBack version={version} />}
            </li>
          ))}
          {/* A store that was made in the browser had nothing before, not even a name. */}
          {relay.config.stores.has(store.settings.id) && (
            <li>
              <strong id="version0">{words.original}</strong>
              <BringBack version={0} />
            </li>
          )}
        </ol>
      )}
    </>,
  )
}

export async function bringBack(c: Context<Dashboard>) {
  const version = Number.parseInt((await readFields(c))('version'), 10)
  const { refusal } = noteEdit(c, await restoreVersion(c.var.relay, c.var.store, version, authorOf(c)))
  return refusal ? turnAway(404, ({ errors }) => errors.noPage) : finish(c, '/settings/history', 'versionRestored')
}
