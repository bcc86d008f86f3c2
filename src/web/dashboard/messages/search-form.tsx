import { Icon } from '../parts/icon.tsx'
import { useView } from '../view.ts'
import type { Filters } from './filters.ts'

function Select(props: { name: string; label: string; options: Record<string, string>; chosen?: string }) {
  return (
    <label class="field">
      {props.label}
      <select name={props.name}>
        <option value="">{useView().words.messages.any}</option>
        {Object.entries(props.options).map(([value, text]) => (
          <option value={value} selected={value === props.chosen}>
            {text}
          </option>
        ))}
      </select>
    </label>
  )
}

/** Without `filters`, only the box for a phone or an order. */
export function SearchForm({ filters }: { filters?: Filters }) {
  const { words, base } = useView()
  const { messages } = words
  return (
    <search class="card">
      <form class="search" action={`${base}/messages`}>
        <label class="field wide">
          {messages.phoneOrOrder}
          <input type="search" name="q" value={filters?.q} maxlength={100} placeholder={messages.searchExample} />
        </label>
        {filters && (
          <Select name="status" label={messages.status} options={messages.statuses} chosen={filters.status} />
        )}
        {filters && <Select name="kind" label={messages.kind} options={words.kinds} chosen={filters.kind} />}
        <button type="submit" class="primary">
          <Icon name="search" />
          {messages.search}
        </button>
      </form>
    </search>
  )
}
