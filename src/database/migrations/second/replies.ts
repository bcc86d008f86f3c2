import type { Syntax } from './syntax.ts'

export const replies = ({ key, clustered }: Syntax): string[] => [
  `create table replies (
    store ${key} not null, buyer ${key} not null, id ${key} not null, at bigint not null, text text not null,
    media text, question integer not null, waiting integer not null,
    primary key (store, buyer, id))${clustered}`,

  'create index replies_waiting on replies (store, at, id) where waiting = 1',

  'alter table buyers add column scoped_lid text',
  'create index buyers_by_scoped_lid on buyers (store, scoped_lid) where scoped_lid is not null',
]
