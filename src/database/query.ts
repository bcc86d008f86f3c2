import {
  type Compilable,
  type CompiledQuery,
  DummyDriver,
  Kysely,
  type LimitNode,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
} from 'kysely'
import type { Dialect, Session } from './database.ts'
import type { Tables } from './tables.ts'

/** SQLite plans a statement anew each time that a bare `limit ?` is bound, which costs more than running it. */
class PlanOnceCompiler extends SqliteQueryCompiler {
  protected override visitLimit(node: LimitNode): void {
    super.visitLimit(node)
    this.append(' + 0')
  }
}

/** Kysely only writes the SQL; a Session runs it. */
export const builders: Record<Dialect, Kysely<Tables>> = {
  sqlite: new Kysely({
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new SqliteIntrospector(db),
      createQueryCompiler: () => new PlanOnceCompiler(),
    },
  }),
  postgres: new Kysely({
    dialect: {
      createAdapter: () => new PostgresAdapter(),
      createDriver: () => new DummyDriver(),
      createIntrospector: (db) => new PostgresIntrospector(db),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    },
  }),
}

/** The `store` column, with a plus that keeps SQLite off its indexes. */
export const unindexedStore = (dialect: Dialect) => (dialect === 'sqlite' ? sql`+store` : sql`store`)

class Slot {
  constructor(readonly name: string) {}
}

/**
 * A query that is compiled once for each set of parameter names, as compiling costs more than running.
 * `build` sees placeholders: it may ask which parameters are given, but not what they hold.
 */
export function query<Parameters extends object, Row>(
  build: (db: Kysely<Tables>, parameters: Parameters, store: string, dialect: Dialect) => Compilable<Row>,
): (session: Session, parameters: Parameters) => Promise<Row[]> {
  const compiled = new Map<string, CompiledQuery<Row>>()

  return (session, parameters) => {
    const values = parameters as Record<string, unknown>
    const names = Object.keys(values).filter((name) => values[name] !== undefined)
    const shape = session.dialect + names.join()
    let statement = compiled.get(shape)
    if (!statement) {
      const slots = Object.fromEntries(names.map((name) => [name, new Slot(name)])) as Parameters
      statement = build(builders[session.dialect], slots, new Slot('store') as never, session.dialect).compile()
      compiled.set(shape, statement)
    }
    const fill = (value: unknown) => {
      if (!(value instanceof Slot)) return value
      return value.name === 'store' ? session.store : values[value.name]
    }
    return session.execute<Row>(statement.sql, statement.parameters.map(fill))
  }
}

export type NoParameters = Record<never, never>
