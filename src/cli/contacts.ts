import { basename } from 'node:path'
import Papa from 'papaparse'
import { refusalInEnglish, skippedInEnglish } from '../domain/lists/english.ts'
import { NODE_LIMITS } from '../domain/lists/limits.ts'
import { COLUMN_ROLES, type Contact, type ContactList } from '../domain/lists/list.ts'
import { batchesOf, itemsOf, pack } from '../domain/lists/packed.ts'
import { readContacts } from '../domain/lists/read.ts'
import { readCountry } from '../domain/phones/clean.ts'
import type { Choice } from '../engine/consent/choice.ts'
import { csvLines } from '../engine/reports/csv.ts'
import type { Config } from '../settings/settings.ts'
import { post, relayUrl } from './running-relay.ts'
import { ALL_SECRETS, pickStore, readBytes, readConfig } from './settings.ts'

interface Options {
  as?: Choice
  country?: string
  store?: string
  url?: string
  phoneColumn?: string
  nameColumn?: string
  consentColumn?: string
}

const CONTACTS_A_REQUEST = 5000

function* accepting({ contacts }: ContactList): Iterable<Contact> {
  for (const contact of itemsOf(contacts)) if (!contact.refuses_marketing) yield contact
}

async function importList(config: Config, list: ContactList, fileName: string, consent: Choice, options: Options) {
  const store = pickStore(config, options.store)
  const token = store.adminToken ?? config.adminToken
  if (!token) throw new Error('An import needs ADMIN_TOKEN: set it here and on the running relay')
  if (list.contacts.count === 0) throw new Error('Nothing was imported: no row has a valid phone')
  const url = `${relayUrl(config, options.url)}/api/stores/${store.id}/contacts/import`
  const counts = { imported: 0, unchanged: 0, kept_opted_out: 0 }
  const contacts = pack(consent === 'opted_in' ? accepting(list) : itemsOf(list.contacts), CONTACTS_A_REQUEST)
  let from = 0

  for (const part of batchesOf(contacts)) {
    const form = new FormData()
    form.set('consent', consent)
    form.set('source', `import of ${fileName}`.slice(0, 200))
    form.set(
      'file',
      new File([Papa.unparse([['phone', 'name'], ...part.map(({ number, name }) => [number, name])])], 'part.csv'),
    )
    const answer = await post(url, { authorization: `Bearer ${token}` }, form).catch((error: Error) => {
      throw from === 0
        ? error
        : new Error(`${error.message}\nThe first ${from} are stored. It is safe to import the file again`)
    })
    for (const name of Object.keys(counts) as (keyof typeof counts)[]) counts[name] += Number(answer[name])
    from += part.length
    if (contacts.count > CONTACTS_A_REQUEST) console.error(`${from} of ${contacts.count} stored`)
  }
  const refusing = list.contacts.count - contacts.count
  const leftOut = refusing > 0 ? `, ${refusing} left out for refusing marketing` : ''
  const refused = contacts.count - counts.imported - counts.unchanged - counts.kept_opted_out
  console.log(
    `${counts.imported} imported as ${consent}, ${counts.unchanged} unchanged, ${counts.kept_opted_out} kept opted out${leftOut}`,
  )
  if (refused > 0) throw new Error(`The relay did not take ${refused} of the numbers; check --country`)
}

/** A refusal is printed too, so that importing the output opts in nobody who refused. */
function printContacts({ contacts, refusing }: ContactList): void {
  const width = refusing > 0 ? 3 : 2
  const print = (rows: string[][]) => process.stdout.write(csvLines(rows.map((row) => row.slice(0, width))))
  print([['number', 'name', 'do_not_contact']])
  for (const batch of batchesOf(contacts))
    print(batch.map(({ number, name, refuses_marketing }) => [number, name, refuses_marketing ? 'yes' : '']))
}

function printSummary({ contacts, skipped, refusing, columns }: ContactList): void {
  for (const each of itemsOf(skipped)) {
    const { row, value, reason } = skippedInEnglish(each)
    console.error(`row ${row} skipped: ${JSON.stringify(value)}: ${reason}`)
  }
  // With a name and a phone alone there was nothing to choose.
  if (columns && columns.all.length > 2)
    console.error(COLUMN_ROLES.map((role) => `${role} columns: ${JSON.stringify(columns[role])}`).join(', '))
  const refusals = refusing > 0 ? `, refusing marketing: ${refusing}` : ''
  console.error(`contacts: ${contacts.count}, rows skipped: ${skipped.count}${refusals}`)
}

export async function contacts(path: string, options: Options): Promise<void> {
  const config = readConfig(ALL_SECRETS)
  const usual = options.store || options.as ? pickStore(config, options.store).country : config.country
  const country = options.country ? readCountry(options.country) : usual
  if (!country || country === 'none') throw new Error('--country must be a two-letter code such as BR')
  const fileName = basename(path)
  const columns = { phone: options.phoneColumn, name: options.nameColumn, consent: options.consentColumn }
  const list = await readContacts({ fileName, bytes: readBytes(path), columns }, country, NODE_LIMITS)
  if ('refusal' in list) throw new Error(refusalInEnglish(list.refusal))

  printSummary(list)
  if (options.as) await importList(config, list, fileName, options.as, options)
  else printContacts(list)
}
