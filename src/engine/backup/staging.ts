// A file goes into the database as it is read, and comes out with each row once, as it was when the backup ended.
import { Buffer } from 'node:buffer'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import type { Session } from '../../database/database.ts'
import { anyPart, deleteSomeParts, partsAfter, putPart } from '../../database/restore-parts.ts'
import { findRows, type Key, keyOf, type Row, removeRows } from '../../database/rows.ts'
import { type Shape, shapeOf } from '../../database/shapes.ts'
import type { Store } from '../store/store.ts'
import { type Part, rowOf } from './format.ts'
import { withLease } from './lease.ts'
import { RestoreRefusal } from './refusal.ts'

const CHANGES_A_PAGE = 250
const PARTS_A_COMMIT = 100

const changesOf = ({ name }: Shape) => `${name} changes`
/** Numbers are padded, so that messages come out in the order of their ids. */
const placeOf = (key: Key) =>
  JSON.stringify(key.map((value) => (typeof value === 'number' ? String(value).padStart(16, '0') : value)))

/** `number` and `bytes` are those of the part's line. A row's later change overwrites its earlier one. */
export async function stage(tx: Session, shape: Shape, part: Part, number: number, bytes: Uint8Array): Promise<void> {
  if (part.rows) {
    const data = deflateRawSync(bytes, { level: 1 }).toString('base64')
    await putPart(tx, { name: shape.name, place: placeOf([number]), data })
  }
  const put = (key: Key, row: Row | null) =>
    putPart(tx, { name: changesOf(shape), place: placeOf(key), data: JSON.stringify(row) })
  for (const row of (part.changed ?? []).map((values) => rowOf(part.columns, values))) await put(keyOf(shape, row), row)
  for (const key of part.deleted ?? []) await put(key, null)
}

async function* listed(store: Store, name: string, limit: number): AsyncGenerator<string[]> {
  for (let after = ''; ; await store.sleep(0)) {
    const parts = await partsAfter(store.read, { name, after, limit })
    const last = parts.at(-1)
    if (!last) return
    yield parts.map(({ data }) => data)
    after = last.place
  }
}

/** Puts in place of each row what it became, and takes that off the list of changes. */
async function withChanges(tx: Session, parts: Shape, shape: Shape, rows: Map<string, Row>): Promise<void> {
  const keys = [...rows.keys()].map((place) => [changesOf(shape), place])
  const changes = [...(await findRows(tx, parts, keys)).values()]
  for (const { place, data } of changes) {
    const row = JSON.parse(String(data)) as Row | null
    if (row) rows.set(String(place), row)
    else rows.delete(String(place))
  }
  await removeRows(
    tx,
    parts,
    changes.map((change) => keyOf(parts, change)),
  )
}

/** A table's rows, in pages. They can be read once. */
export async function* stagedRows(store: Store, shape: Shape): AsyncGenerator<Row[]> {
  const parts = await shapeOf(store.read, 'restore_parts')
  const hasChanges = (await partsAfter(store.read, { name: changesOf(shape), after: '', limit: 1 })).length > 0
  for await (const [data = ''] of listed(store, shape.name, 1)) {
    const { columns, rows = [] } = JSON.parse(inflateRawSync(Buffer.from(data, 'base64')).toString()) as Part
    const page = new Map(rows.map((values) => rowOf(columns, values)).map((row) => [placeOf(keyOf(shape, row)), row]))
    if (hasChanges) await store.write((tx) => withChanges(tx, parts, shape, page))
    yield [...page.values()]
  }
  for await (const page of listed(store, changesOf(shape), CHANGES_A_PAGE))
    yield page.map((data) => JSON.parse(data) as Row | null).filter((row) => row !== null)
}

export async function clearParts(store: Store): Promise<void> {
  while ((await store.write((tx) => deleteSomeParts(tx, { limit: PARTS_A_COMMIT }))).length > 0) await store.sleep(0)
}

/** What a restore left when its process died holds buyers' data. */
export async function clearAbandonedParts(store: Store): Promise<void> {
  if ((await anyPart(store.read, {})).length === 0) return
  await withLease(store, clearParts).catch((error: unknown) => {
    if (!(error instanceof RestoreRefusal)) throw error
  })
}
