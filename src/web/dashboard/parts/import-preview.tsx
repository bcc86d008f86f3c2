import type { ContactList } from '../../../domain/lists/list.ts'
import { isStandIn } from '../../../domain/lists/list.ts'
import type { Choice } from '../../../engine/consent/choice.ts'
import { useView } from '../view.ts'
import { retell } from '../words/index.ts'
import { Heading, Table } from './blocks.tsx'
import { Form } from './form.tsx'
import { Foreign } from './text.tsx'

const CONTACTS_SHOWN = 20
const SKIPPED_SHOWN = 200
const LONG_LIST = 50_000

interface PreviewProps {
  list: ContactList
  /** What the confirmation sends back. */
  carried: { consent: Choice; source: string; contacts: string }
}

function Contacts({ contacts }: Pick<ContactList, 'contacts'>) {
  const { words, format } = useView()
  return (
    <section class="card stack">
      <h2>{words.lists.ready(contacts.length)}</h2>
      <Table columns={words.lists.contactColumns}>
        {contacts.slice(0, CONTACTS_SHOWN).map(({ number, name }) => (
          <tr>
            <td class="tight">{format.phone(number)}</td>
            <td>{isStandIn(name) ? '—' : <Foreign text={name} />}</td>
          </tr>
        ))}
      </Table>
      {contacts.length > CONTACTS_SHOWN && <p class="muted">{words.frame.more(contacts.length - CONTACTS_SHOWN)}</p>}
    </section>
  )
}

function Skipped({ skipped }: Pick<ContactList, 'skipped'>) {
  const { words } = useView()
  return (
    <section class="card stack">
      <h2>{words.lists.skipped(skipped.length)}</h2>
      <Table columns={words.lists.skippedColumns}>
        {skipped.slice(0, SKIPPED_SHOWN).map(({ row, value, reason }) => (
          <tr>
            <td class="tight">{row}</td>
            <td>
              <Foreign text={value} />
              <small>{retell(reason, words)}</small>
            </td>
          </tr>
        ))}
      </Table>
      {skipped.length > SKIPPED_SHOWN && <p class="muted">{words.frame.more(skipped.length - SKIPPED_SHOWN)}</p>}
    </section>
  )
}

export function ImportPreview({ list: { contacts, skipped }, carried }: PreviewProps) {
  const { words, base } = useView()
  const { lists } = words
  return (
    <>
      <Heading title={lists.previewTitle} lead={lists.nothingSaved} />
      <Form action={`${base}/import/confirm`} hidden={carried} enctype="multipart/form-data" class="card spread">
        <p>{contacts.length > 0 ? lists.effects[carried.consent] : lists.noneValid}</p>
        <div class="row">
          {contacts.length > 0 && (
            <button type="submit" class="primary">
              {lists.confirm(contacts.length)}
            </button>
          )}
          <a class="button" href={`${base}/import`}>
            {lists.another}
          </a>
        </div>
      </Form>
      {contacts.length > LONG_LIST && <p class="notice info">{lists.takesLong}</p>}
      <div class="columns">
        {skipped.length > 0 && <Skipped skipped={skipped} />}
        {contacts.length > 0 && <Contacts contacts={contacts} />}
      </div>
    </>
  )
}
