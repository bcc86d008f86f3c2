import type { Syntax } from './syntax.ts'

export const stores = ({ key, clustered }: Syntax): string[] => [
  `create table saved_stores (
    store ${key} primary key, made_at bigint, secrets text, overrides text not null, version integer not null,
    revision integer not null)${clustered}`,

  `create table settings_versions (
    store ${key} not null, version integer not null, who text not null, at bigint not null, overrides text not null,
    primary key (store, version))${clustered}`,

  `create table catalog (store ${key} primary key, made integer not null)${clustered}`,

  `create table fingerprints (fingerprint ${key} primary key, store ${key} not null)${clustered}`,
]
