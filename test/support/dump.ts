const TABLES = [
  'stores',
  'purchases',
  'buyers',
  'messages',
  'events',
  'early_receipts',
  'unmatched_replies',
  'counts',
  'format',
]
const LISTING = {
  sqlite: "select name from sqlite_master where type = 'table' and name not glob '_*' and name not glob 'sqlite_*'",
  postgres: 'select tablename as name from pg_tables where schemaname = current_schema()',
}

/** Every row of every table, as text. */
export async function dump(database) {
  const session = database.read('*')
  const names = (await session.execute(LISTING[session.dialect], [])).map(({ name }) => name)
  if (!TABLES.every((table) => names.includes(table))) throw new Error(`tables are missing from ${names}`)
  return JSON.stringify(await Promise.all(names.map((name) => session.execute(`select * from ${name}`, []))))
}
