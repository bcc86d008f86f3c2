import { COLUMN_ROLES, type ColumnChoice, type ColumnReport, NO_COLUMN } from '../../../domain/lists/list.ts'
import { Field } from '../parts/fields.tsx'
import { Foreign } from '../parts/text.tsx'
import { useWords } from '../view.ts'
import { importWords } from './words.ts'

/** The columns that were read, and fields to choose others. It stands inside the form that carries the list. */
export function Columns({ report, choice }: { report: ColumnReport; choice: ColumnChoice }) {
  const words = useWords(importWords).columns
  const labelOf = (id: string) => (report.all.find((each) => each.id === id)?.isLetter ? words.letter(id) : id)
  const columns = report.all.map(({ id, example }) => [id, example ? `${labelOf(id)} (${example})` : labelOf(id)])
  return (
    <section class="card stack">
      <h2>{words.title}</h2>
      <dl class="import-columns">
        {COLUMN_ROLES.map((role) => (
          <>
            <dt>{words.roles[role]}</dt>
            <dd>
              <Foreign text={report[role].map(labelOf).join(', ') || words.none} />
            </dd>
          </>
        ))}
      </dl>
      <details open={report.phone.length === 0 || Object.keys(choice).length > 0}>
        <summary>{words.change}</summary>
        <div class="stack">
          {COLUMN_ROLES.map((role) => (
            <Field
              name={`${role}_column`}
              label={words.roles[role]}
              value={choice[role] ?? ''}
              options={{
                '': words.automatic,
                ...Object.fromEntries(columns),
                ...(role !== 'phone' && { [NO_COLUMN]: words.none }),
              }}
            />
          ))}
          <div class="row">
            <button type="submit" name="again" value="preview">
              {words.update}
            </button>
          </div>
        </div>
      </details>
    </section>
  )
}
