// Uploads are not kept, so the preview carries the list to the next step, packed into one field.
import { Buffer } from 'node:buffer'
import { promisify } from 'node:util'
import { gunzip, gzip } from 'node:zlib'
import * as z from 'zod'
import type { ContactLimits } from '../../../domain/lists/limits.ts'
import { COLUMN_ROLES, type ContactSource } from '../../../domain/lists/list.ts'
import { parseJson } from '../../../domain/loose.ts'

const LONGEST_LABEL = 8192
const label = z.object({
  fileName: z.string().optional(),
  columns: z.partialRecord(z.enum(COLUMN_ROLES), z.string()).optional(),
})

export async function packList(source: ContactSource): Promise<string> {
  const [fileName, contents] = 'text' in source ? [undefined, source.text] : [source.fileName.slice(-200), source.bytes]
  const about = Buffer.from(JSON.stringify({ fileName, columns: source.columns }))
  return `${about.toString('base64url')}.${(await promisify(gzip)(contents)).toString('base64url')}`
}

/** Null unless it could have come from `packList`: the browser may send anything back. */
export async function unpackList(packed: string, limits: ContactLimits): Promise<ContactSource | null> {
  const [about = '', contents = ''] = packed.split('.', 2)
  const { data } = label.safeParse(parseJson(Buffer.from(about.slice(0, LONGEST_LABEL), 'base64url').toString()))
  if (!data) return null
  const options = { maxOutputLength: limits.fileBytes }
  const bytes = await promisify(gunzip)(Buffer.from(contents, 'base64url'), options).catch(() => null)
  if (!bytes) return null
  const { fileName, columns } = data
  return fileName === undefined ? { text: bytes.toString(), columns } : { fileName, bytes, columns }
}
