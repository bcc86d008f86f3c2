// While a store is being backed up, triggers note the key of every row that changes, whichever replica changes it.
// They are made by a database's first backup, and do nothing while none runs.
import { sql } from 'kysely'
import type { Session } from './database.ts'
import { query } from './query.ts'
import type { Shape } from './shapes.ts'

declare module './tables.ts' {
  interface Tables {
    running_backups: { store: string; id: string; seen_at: number }
    /** `name` is the table's, and `row_key` is a JSON array. */
    changed_rows: { store: string; backup: string; name: string; row_key: string }
  }
}

function noting({ name, key }: Shape, array: string, row: 'new' | 'old'): string {
  const rowKey = `cast(${array}(${key.map((column) => `${row}."${column}"`).join()}) as text)`
  return `insert into changed_rows (store, backup, name, row_key)
    select store, id, '${name}', ${rowKey} from running_backups where store = ${row}.store on conflict do nothing;`
}

export async function watchTable(tx: Session, shape: Shape): Promise<void> {
  const [table, trigger] = [`"${shape.name}"`, `note_${shape.name}`]
  if (tx.dialect === 'sqlite') {
    for (const action of ['insert', 'update', 'delete']) {
      const body = noting(shape, 'json_array', action === 'delete' ? 'old' : 'new')
      await tx.execute(
        `create trigger if not exists ${trigger}_${action} after ${action} on ${table} begin ${body} end`,
        [],
      )
    }
    return
  }
  const existing = 'select 1 from pg_trigger where tgrelid = $1::regclass and tgname = $2'
  if ((await tx.execute(existing, [shape.name, trigger])).length > 0) return
  await tx.execute(
    `create or replace function ${trigger}() returns trigger language plpgsql set search_path from current as $$ begin
      if tg_op = 'DELETE' then ${noting(shape, 'json_build_array', 'old')}
      else ${noting(shape, 'json_build_array', 'new')}
      end if;
      return null;
    end $$;
    create trigger ${trigger} after insert or update or delete on ${table} for each row execute function ${trigger}()`,
    [],
  )
}

interface Sighting {
  id: string
  seen_at: number
}

export const startBackup = query((db, row: Sighting, store) =>
  db.insertInto('running_backups').values({ store, ...row }),
)

/** Gives no row if the backup has been given up. */
export const renewBackup = query((db, { id, seen_at }: Sighting, store) =>
  db.updateTable('running_backups').set({ seen_at }).where('store', '=', store).where('id', '=', id).returning('id'),
)

export const backupsSeenBefore = query((db, { time }: { time: number }, store) =>
  db.selectFrom('running_backups').select('id').where('store', '=', store).where('seen_at', '<', time),
)

const deleteBackup = query((db, { id }: { id: string }, store) =>
  db.deleteFrom('running_backups').where('store', '=', store).where('id', '=', id),
)

const deleteChanges = query((db, { id }: { id: string }, store) =>
  db.deleteFrom('changed_rows').where('store', '=', store).where('backup', '=', id),
)

export async function endBackup(tx: Session, id: string): Promise<void> {
  await deleteBackup(tx, { id })
  await deleteChanges(tx, { id })
}

/** Gives some of the noted keys, and forgets them. */
export const takeChanges = query((db, { id, limit }: { id: string; limit: number }, store) => {
  const some = db
    .selectFrom('changed_rows')
    .select(['name', 'row_key'])
    .where('store', '=', store)
    .where('backup', '=', id)
  return db
    .deleteFrom('changed_rows')
    .where('store', '=', store)
    .where('backup', '=', id)
    .where(sql<boolean>`(name, row_key) in ${some.limit(limit)}`)
    .returning(['name', 'row_key'])
})
