import { basename } from 'node:path'
import Papa from 'papaparse'
import { NODE_LIMITS } from '../domain/lists/limits.ts'
import type { Contact } from '../domain/lists/list.ts'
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
}

const CONTACTS_A_REQUEST = 5000

async function importList(config: Config, contacts: Contact[], fileName: string, consent: Choice, options: Options) {
  const store = pickStore(config, options.store)
  const token = store.adminToken ?? config.adminToken
  if (!token) throw new Error('An import needs ADMIN_TOKEN: set it here and on the running relay')
  if (contacts.length === 0) throw new Error('Nothing was imported: no row has a valid phone')
  const url = `${relayUrl(config, options.url)}/api/stores/${store.id}/contacts/import`
  const counts = { imported: 0, unchanged: 0, kept_opted_out: 0 }

  for (let from = 0; from < contacts.length; from += CONTACTS_A_REQUEST) {
    const part = contacts.slice(from, from + CONTACTS_A_REQUEST)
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
    if (contacts.length > CONTACTS_A_REQUEST) console.error(`${from + part.length} of ${contacts.length} stored`)
  }
  const refused = contacts.length - counts.imported - counts.unchanged - counts.kept_opted_out
  console.log(
    `${counts.imported} imported as ${consent}, ${counts.unchanged} unchanged, ${counts.kept_opted_out} kept opted out`,
  )
  if (refused > 0) throw new Error(`The relay did not take ${refused} of the numbers; check --country`)
}

export async function contacts(path: string, options: Options): Promise<void> {
  const config = readConfig(ALL_SECRETS)
  const usual = options.store || options.as ? pickStore(config, options.store).country : config.country
  const country = options.country ? readCountry(options.country) : usual
  if (!country || country === 'none') throw new Error('--country must be a two-letter code such as BR')
  const fileName = basename(path)
  const list = await readContacts({ fileName, bytes: readBytes(path) }, country, NODE_LIMITS)
  if ('error' in list) throw new Error(list.error)

  for (const { row, value, reason } of list.skipped)
    console.error(`row ${row} skipped: ${JSON.stringify(value)}: ${reason}`)
  console.error(`contacts: ${list.contacts.length}, rows skipped: ${list.skipped.length}`)
  if (options.as) await importList(config, list.contacts, fileName, options.as, options)
  else process.stdout.write(csvLines([['number', 'name'], ...list.contacts.map(({ number, name }) => [number, name])]))
}
