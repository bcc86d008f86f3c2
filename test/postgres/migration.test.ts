import { expect, test } from 'vitest'
import { MIGRATIONS } from '../../src/database/migrations/index.ts'
import { openDatabase } from '../../src/node/open-database.ts'
import { runSql } from '../support/postgres.ts'
import { ownSchema } from './schema.ts'

test('replicas that start together migrate once', async (context) => {
  const url = await ownSchema(context)
  const databases = await Promise.all(Array.from({ length: 8 }, () => openDatabase(url)))
  await Promise.all(databases.map((database) => database.close()))
  expect(await runSql(url, 'select version from format')).toEqual([{ version: MIGRATIONS.length }])
})

test('a migration that fails leaves nothing behind', async (context) => {
  const url = await ownSchema(context)
  await runSql(url, 'create table messages (of_another_program text)')
  await expect(openDatabase(url)).rejects.toThrow('"messages" already exists')
  const tables = await runSql(url, 'select tablename from pg_tables where schemaname = current_schema()')
  expect(tables).toEqual([{ tablename: 'messages' }])
})

test('a newer format is refused untouched', async (context) => {
  const url = await ownSchema(context)
  await (await openDatabase(url)).close()
  await runSql(url, 'update format set version = 99')
  await expect(openDatabase(url)).rejects.toThrow('format 99')
  expect(await runSql(url, 'select version from format')).toEqual([{ version: 99 }])
})
