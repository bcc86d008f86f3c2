import type { Syntax } from './syntax.ts'

const countOf = (column: string, where: string) =>
  `insert into counts (store, day, events, ignored, sent, delivered, read, failed, skipped, recovered_orders,
      recovered_cents, ${column})
    select store, '', 0, 0, 0, 0, 0, 0, 0, 0, 0, count(*) from messages where ${where} group by store
    on conflict (store, day) do update set ${column} = excluded.${column}`

const ONLY_IN_AN_OBJECT = [
  // An object holds one store, so its ids alone are in order. This index cost it three rows a message.
  'drop index messages_closed',
  // All that format 1 stored has been counted.
  `insert into notes select store, 'counted_to', json_object(
      'message', (select coalesce(max(id), 0) from messages),
      'event', (select coalesce(max(id), '') from events where events.store = stores.store))
    from stores`,
]

export const outbox = ({ key, clustered, metered }: Syntax): string[] => [
  // The new names also stop a replica of format 1 that is still running, before it can misread a message.
  'alter table subjects rename to purchases',
  'alter table purchases rename column subject to purchase',
  'alter table strays rename to unmatched_replies',
  'alter table tallies rename to counts',
  'alter table messages rename column subject to purchase',
  'alter table messages rename column whapi_id to sender_id',
  'alter table early_receipts rename column whapi_id to sender_id',

  'alter table purchases add column facts text',
  'alter table purchases add column facts_at bigint',

  'alter table messages add column worded integer not null default 1',
  "alter table messages add column sender text not null default 'whapi'",
  'alter table messages add column image text',
  'alter table messages add column cause text',
  'alter table messages add column note text',
  'alter table messages add column follows bigint',
  'alter table messages add column campaign text',
  'alter table messages add column lost_at bigint',
  'alter table messages add column witness bigint',
  'alter table messages add column closed_at bigint',

  'alter table counts add column unconfirmed bigint not null default 0',
  'alter table counts add column open bigint not null default 0',
  countOf('open', 'next_at is not null'),
  countOf('unconfirmed', "next_at is null and status = 'unconfirmed'"),

  `create table notes (
    store ${key} not null, name ${key} not null, value text not null,
    primary key (store, name))${clustered}`,

  ...(metered ? ONLY_IN_AN_OBJECT : []),
]
