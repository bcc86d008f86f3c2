import type { Syntax } from './syntax.ts'

export const backups = ({ key, clustered }: Syntax): string[] => [
  `create table running_backups (
    store ${key} not null, id ${key} not null, seen_at bigint not null,
    primary key (store, id))${clustered}`,

  `create table changed_rows (
    store ${key} not null, backup ${key} not null, name ${key} not null, row_key ${key} not null,
    primary key (store, backup, name, row_key))${clustered}`,

  // Its rows are large, which a clustered table is bad at.
  `create table restore_parts (
    store ${key} not null, name ${key} not null, place ${key} not null, data text not null,
    primary key (store, name, place))`,

  `create table erasures (
    store ${key} not null, buyer ${key} not null, times integer not null,
    primary key (store, buyer))${clustered}`,
]
