import type { Syntax } from './syntax.ts'

export const people = ({ key, clustered }: Syntax): string[] => [
  `create table keys (
    store ${key} not null, digest ${key} not null, id text not null, name text not null, role text not null,
    created_at bigint not null, expires_at bigint,
    primary key (store, digest))${clustered}`,

  `create table tickets (id ${key} primary key, value text not null, expires_at bigint not null)${clustered}`,

  `create table audit (
    store ${key} not null, id integer not null, at bigint not null, who text not null, role text not null,
    action text not null, detail text,
    primary key (store, id))${clustered}`,
]
