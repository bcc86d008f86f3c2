// The one place where a sender says what it would not take in a text. The text can still be saved.
import type { Kind } from '../../../domain/messages/kinds.ts'
import { problemsIn } from '../../../engine/editing/try-text.ts'
import { PROBLEM_WORDS, problemsOf } from '../../../services/meta/templates/problems.ts'
import type { StoreSettings } from '../../../settings/settings.ts'
import { useWords } from '../view.ts'
import { editorWords } from './words/editor.ts'

interface Text {
  settings: StoreSettings
  kind: Kind
  liquid: string
}

const OBJECTIONS: Record<StoreSettings['sender'], (text: Text) => string[]> = {
  whapi: () => [],
  meta: ({ settings, kind, liquid }) =>
    problemsOf(kind, liquid, settings).map((code) => PROBLEM_WORDS[settings.locale][code]),
}

export function objectionsTo(text: Text): string[] {
  const { settings, kind, liquid } = text
  return problemsIn(kind, liquid, settings).length > 0 ? [] : OBJECTIONS[settings.sender](text)
}

export function Objections(text: Text) {
  const [words, objections] = [useWords(editorWords), objectionsTo(text)]
  if (objections.length === 0) return null
  return (
    <div class="notice warn">
      <strong>{words.objection}</strong>
      {objections.map((objection) => (
        <p>{objection}.</p>
      ))}
    </div>
  )
}
