// Databases as plain SQL, for the two hosts that cannot be handed a file.
import { execFileSync } from 'node:child_process'
import { DatabaseSync } from '@photostructure/sqlite'

/** Takes a SQLite file's log into it, so that the one file holds everything. */
export function checkpoint(path) {
  const db = new DatabaseSync(path)
  db.exec('pragma wal_checkpoint(truncate)')
  db.close()
}

/** Leaves out Cloudflare's own tables, which an object may not write. */
export function dumpSqlite(path) {
  const db = new DatabaseSync(path)
  const all = (sql) => db.prepare(sql).all()
  const schema = all("select type, name, sql from sqlite_master where name not glob '_*' and name not glob 'sqlite_*'")
  const inserts = ({ name }) => {
    const values = all(`pragma table_info(${name})`).map((column) => `quote("${column.name}")`)
    return all(`select ${values.join(" || ', ' || ")} as row from ${name}`).map(
      ({ row }) => `insert into ${name} values (${row})`,
    )
  }
  const statements = [
    ...schema.map(({ sql }) => sql),
    ...schema.filter(({ type }) => type === 'table').flatMap(inserts),
  ]
  db.close()
  return `${statements.join(';\n')};\n`
}

const FOR_PSQL_ONLY = /^(--.*|\\\w+ .*|SET \w+ = .*;|SELECT pg_catalog\.set_config.*;|CREATE SCHEMA .*;)\n+/gm

/** The schema that the URL sees, without its name, so that any client loads it into any schema. */
export function dumpPostgres(url) {
  const server = new URL(url)
  const schema = server.searchParams.get('options').split('=')[1]
  server.searchParams.delete('options')
  const flags = ['--inserts', '--no-owner', '--no-privileges', '--schema', schema]
  return execFileSync('pg_dump', [...flags, server.href], { encoding: 'utf8' })
    .replace(FOR_PSQL_ONLY, '')
    .replaceAll(`${schema}.`, '')
}
