// Format 1. It is released, and never changes.
import type { Dialect } from '../database.ts'

export function first(dialect: Dialect): string[] {
  const sqlite = dialect === 'sqlite'
  // Saves SQLite a second b-tree a table, and Cloudflare a written row.
  const clustered = sqlite ? ' without rowid' : ''
  const key = sqlite ? 'text' : 'text collate "C"'
  return [
    `create table stores (store ${key} primary key, hash_key text not null, state text not null)${clustered}`,

    `create table subjects (
      store ${key} not null, subject ${key} not null, state text not null,
      primary key (store, subject))${clustered}`,

    `create table buyers (
      store ${key} not null, buyer ${key} not null, phone text, name text, seen_at bigint not null,
      consent text not null, chat_id text, checked_at bigint, lid text, unsure_at bigint, unsure_text text,
      record text not null,
      primary key (store, buyer))${clustered}`,
    'create index buyers_by_lid on buyers (store, lid) where lid is not null',
    'create index buyers_unsure on buyers (store, unsure_at) where unsure_at is not null',

    `create table messages (
      id ${sqlite ? 'integer primary key' : 'bigint generated always as identity'}, store ${key} not null,
      subject ${key}, buyer ${key}, phone text, order_number text,
      kind ${key} not null, step integer not null, variant text not null, priority integer not null,
      status ${key} not null, reason text, detail text,
      created_at bigint not null, due_at bigint not null, expires_at bigint not null,
      extensible integer not null, anytime integer not null,
      next_at bigint, attempts integer not null, attempted_at bigint, resent_blind integer not null,
      sent_at bigint, whapi_id ${key}, text text${sqlite ? '' : ', primary key (store, id)'})`,
    // A message is in one of these two, so the queue's speed does not depend on the size of the past.
    'create index messages_open on messages (store, status, priority, next_at, id, kind) where next_at is not null',
    'create index messages_closed on messages (store, status, kind, id) where next_at is null',
    'create index messages_by_buyer on messages (buyer, id) where buyer is not null',
    'create index messages_by_whapi_id on messages (whapi_id, store) where whapi_id is not null',

    `create table events (
      store ${key} not null, id ${key} not null, received_at bigint not null, outcome text not null,
      primary key (store, id))${clustered}`,

    `create table early_receipts (
      store ${key} not null, whapi_id ${key} not null, status text not null, detail text, at bigint not null,
      primary key (store, whapi_id, status))${clustered}`,

    `create table strays (
      store ${key} not null, id ${key} not null, lid text not null, reading text not null, text text not null,
      at bigint not null,
      primary key (store, id))${clustered}`,

    `create table tallies (
      store ${key} not null, day ${key} not null, events bigint not null, ignored bigint not null,
      sent bigint not null, delivered bigint not null, read bigint not null, failed bigint not null,
      skipped bigint not null, recovered_orders bigint not null, recovered_cents bigint not null,
      primary key (store, day))${clustered}`,
  ]
}
