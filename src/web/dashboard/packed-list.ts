// Uploads are not kept, so the preview carries the cleaned contacts to the confirmation, packed into one field.
import { Buffer } from 'node:buffer'
import { promisify } from 'node:util'
import { gunzip, gzip } from 'node:zlib'
import type { ContactLimits } from '../../domain/lists/limits.ts'
import type { Contact } from '../../domain/lists/list.ts'

const LINE = /^(\+\d{7,15})\t([^\p{Cc}]{1,120})$/u

export async function packList(contacts: Contact[]): Promise<string> {
  const lines = contacts.map(({ number, name }) => `${number}\t${name}`).join('\n')
  return (await promisify(gzip)(lines)).toString('base64url')
}

/** Null unless all of it could have come from `packList`: the browser may send anything back. */
export async function unpackList(packed: string, limits: ContactLimits): Promise<Contact[] | null> {
  const options = { maxOutputLength: limits.unpackedBytes }
  const bytes = await promisify(gunzip)(Buffer.from(packed, 'base64url'), options).catch(() => null)
  const lines = bytes?.toString().split('\n', limits.rows + 1)
  if (!lines || lines.length > limits.rows) return null
  const contacts: Contact[] = []
  for (const line of lines) {
    const [, number, name] = LINE.exec(line) ?? []
    if (!number || !name) return null
    contacts.push({ number, name })
  }
  return contacts
}
