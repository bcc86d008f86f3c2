import type { PropsWithChildren } from 'hono/jsx'
import { LONGEST_QUERY } from '../../../engine/reports/search.ts'
import { useView } from '../view.ts'
import { Field } from './fields.tsx'
import { Icon } from './icon.tsx'

/** The box that finds a buyer. Its children are further filters. */
export function SearchForm({ action, q, children }: PropsWithChildren<{ action: string; q?: string }>) {
  const { search } = useView().words
  return (
    <search class="card">
      <form class="search" action={action}>
        <Field
          type="search"
          name="q"
          label={search.label}
          value={q}
          maxlength={LONGEST_QUERY}
          placeholder={search.example}
        />
        {children}
        <button type="submit" class="primary">
          <Icon name="search" />
          {search.submit}
        </button>
      </form>
    </search>
  )
}
