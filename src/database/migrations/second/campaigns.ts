import type { Syntax } from './syntax.ts'

export const campaigns = ({ key, clustered }: Syntax): string[] => [
  `create table campaigns (
    store ${key} not null, id ${key} not null, name text not null, text text not null, image text, audience text,
    status text not null, brake text, created_at bigint not null, send_at bigint, lifetime bigint not null,
    started_at bigint, watched_since bigint not null, ended_at bigint, recipients integer not null,
    excluded text not null, next_buyer text, has_list integer not null,
    sent integer not null, delivered integer not null, read integer not null, failed integer not null,
    skipped integer not null, unconfirmed integer not null, opted_out integer not null, orders integer not null,
    cents bigint not null,
    primary key (store, id))${clustered}`,

  `create table recipients (
    store ${key} not null, campaign ${key} not null, buyer ${key} not null, phone text, name text, next_buyer text,
    primary key (store, campaign, buyer))${clustered}`,

  'create index messages_of_campaign on messages (campaign, id) where campaign is not null',

  `create table recoveries (
    store ${key} not null, at bigint not null, purchase ${key} not null, kind text not null, cents bigint not null,
    primary key (store, at, purchase))${clustered}`,

  `create table participants (
    store ${key} not null, buyer ${key} not null, kind ${key} not null, comparison integer not null,
    held_out integer not null, due_at bigint not null, paid_cents bigint,
    primary key (store, buyer, kind))${clustered}`,
]
