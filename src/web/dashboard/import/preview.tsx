import { type ColumnChoice, type Contact, type ContactList, isStandIn } from '../../../domain/lists/list.ts'
import { itemsOf } from '../../../domain/lists/packed.ts'
import { peek } from '../../../domain/lists/row.ts'
import type { Choice } from '../../../engine/consent/choice.ts'
import { Heading, Table } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Foreign } from '../parts/text.tsx'
import { useView, useWords } from '../view.ts'
import { Columns } from './columns.tsx'
import { reasons } from './reasons.ts'
import { importWords } from './words.ts'

const CONTACTS_SHOWN = 20
const SKIPPED_SHOWN = 200
const LONG_LIST = 50_000

interface PreviewProps {
  list: ContactList
  choice: ColumnChoice
  /** What the next step sends back. */
  carried: { consent: Choice; source: string; contacts: string }
}

function* those({ contacts }: ContactList, refusing: boolean): Iterable<Contact> {
  for (const contact of itemsOf(contacts)) if (Boolean(contact.refuses_marketing) === refusing) yield contact
}

function Contacts(props: { title: string; note?: string; contacts: Iterable<Contact>; count: number }) {
  const { title, note, contacts, count } = props
  const { words, format } = useView()
  return (
    <section class="card stack">
      <h2>{title}</h2>
      {note && <p class="muted">{note}</p>}
      <Table columns={useWords(importWords).contactColumns}>
        {peek(contacts, Math.min(count, CONTACTS_SHOWN)).sample.map(({ number, name }) => (
          <tr>
            <td class="tight">{format.phone(number)}</td>
            <td>{isStandIn(name) ? '—' : <Foreign text={name} />}</td>
          </tr>
        ))}
      </Table>
      {count > CONTACTS_SHOWN && <p class="muted">{words.frame.more(count - CONTACTS_SHOWN)}</p>}
    </section>
  )
}

function Skipped({ skipped }: Pick<ContactList, 'skipped'>) {
  const [{ frame }, words, why] = [useView().words, useWords(importWords), useWords(reasons).skipped]
  return (
    <section class="card stack">
      <h2>{words.skipped(skipped.count)}</h2>
      <Table columns={words.skippedColumns}>
        {peek(itemsOf(skipped), SKIPPED_SHOWN).sample.map(({ row, value, reason, sheet }) => (
          <tr>
            <td class="tight">{row}</td>
            <td>
              <Foreign text={value} />
              <small>{why[reason]}</small>
              {sheet !== undefined && <small>{words.sheet(sheet)}</small>}
            </td>
          </tr>
        ))}
      </Table>
      {skipped.count > SKIPPED_SHOWN && <p class="muted">{frame.more(skipped.count - SKIPPED_SHOWN)}</p>}
    </section>
  )
}

export function ImportPreview({ list, choice, carried }: PreviewProps) {
  const [{ base }, words] = [useView(), useWords(importWords)]
  const refusing = carried.consent === 'opted_in' ? list.refusing : 0
  const ready = list.contacts.count - refusing
  const nothingToDo = refusing > 0 ? words.allRefuse : words.noneValid
  return (
    <>
      <Heading title={words.previewTitle} lead={words.nothingSaved} />
      <Form action={`${base}/import/confirm`} hidden={carried} enctype="multipart/form-data" class="stack">
        {list.columns && <Columns report={list.columns} choice={choice} />}
        <div class="card spread">
          <p>{ready > 0 ? words.effects[carried.consent] : nothingToDo}</p>
          <div class="row">
            {ready > 0 && (
              <button type="submit" class="primary">
                {words.confirm(ready)}
              </button>
            )}
            <a class="button" href={`${base}/import`}>
              {words.another}
            </a>
          </div>
        </div>
      </Form>
      {ready > LONG_LIST && <p class="notice info">{words.takesLong}</p>}
      <div class="columns">
        {refusing > 0 && (
          <Contacts
            title={words.refusing(refusing)}
            note={words.refusingStayOut}
            contacts={those(list, true)}
            count={refusing}
          />
        )}
        {list.skipped.count > 0 && <Skipped skipped={list.skipped} />}
        {ready > 0 && (
          <Contacts
            title={words.ready(ready)}
            contacts={refusing > 0 ? those(list, false) : itemsOf(list.contacts)}
            count={ready}
          />
        )}
      </div>
    </>
  )
}
