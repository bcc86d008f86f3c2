import { DatabaseSync } from '@photostructure/sqlite'
import { DAY } from '../../../src/domain/time/duration.ts'
import { openDatabase } from '../../../src/node/open-database.ts'

const [OLD, WAITING, BUYERS] = [1_000_000, 100_000, 275_000]
const upTo = (count) => `with recursive n(i) as (select 0 union all select i + 1 from n where i + 1 < ${count})`
// Scattered as hashes are, so that the indexes are too.
const scattered = (i) =>
  `printf('%022s', printf('%x%x', (${i} * 2654435761) % 4294967291, ${i} * 40503 + 268435456000000))`
const pick = (...choices) =>
  `case i % ${choices.length} ${choices.map((one, place) => `when ${place} then '${one}'`).join(' ')} end`

/** 80 days of a store's past, with its buyers, orders and events, and review requests that fall due in three days. */
export async function writeLargeDatabase(path) {
  await (await openDatabase(`file:${path}`)).close()
  const db = new DatabaseSync(path)
  const now = Date.now()
  const at = (count) => `${now - 80 * DAY} + i * ${Math.floor((79 * DAY) / count)}`
  const [buyer, order, waits] = [scattered('(i / 4)'), '1700000000000000 + i / 4', `i >= ${OLD}`]
  db.exec(`pragma cache_size = -500000; begin;
    ${upTo(OLD + WAITING)} insert into messages (store, purchase, buyer, phone, order_number, kind, step, variant, priority,
      status, reason, created_at, due_at, expires_at, extensible, anytime, next_at, attempts, resent_blind, sent_at, sender_id, text)
    select 'default', 'order:' || (${order}), ${buyer}, '+55219' || (10000000 + i / 4), ${order},
      iif(${waits}, 'review_request', ${pick('order_created', 'order_paid', 'order_shipped', 'order_delivered')}), 0, '',
      iif(${waits}, 2, 0), iif(${waits}, 'queued', ${pick('read', 'read', 'delivered', 'sent', 'skipped')}),
      iif(not ${waits} and i % 5 = 4, 'superseded', null), ${at(OLD + WAITING)},
      iif(${waits}, ${now + 3 * DAY} + i, ${at(OLD + WAITING)}), ${now + 9 * DAY}, 1, 0, iif(${waits}, ${now + 3 * DAY} + i, null), 1, 0,
      iif(${waits}, null, ${at(OLD + WAITING)}), iif(${waits}, null, ${scattered('i')}), printf('%.180c', 'x') from n;
    ${upTo(BUYERS)} insert into buyers (store, buyer, phone, name, seen_at, consent, record)
    select 'default', ${scattered('i')}, '+55219' || (10000000 + i), 'Exemplo', ${at(BUYERS)}, 'unknown',
      '{"changes":[],"payments":[],"heard":[],"repliedAt":0}' from n;
    ${upTo(BUYERS)} insert into purchases (store, purchase, state) select 'default', 'order:' || (1700000000000000 + i),
      json_object('buyers', json_array(${scattered('i')}), 'planned', json_array(printf('%.200c', 'x'))) from n;
    ${upTo(BUYERS)} insert into purchases (store, purchase, state) select 'default', 'cart:' || ${scattered('i')}, printf('%.120c', 'x') from n;
    ${upTo(OLD)} insert into events select 'default', printf('%020d', i), ${at(OLD)},
      '{"event":"order.paid","order_number":"1","outcome":"no_message","reason":null,"messages":[],"dropped":[]}' from n;
    ${upTo(80)} insert into counts select 'default', date('now', '-' || i || ' days'), 12500, 0, 10000, 7500, 5000, 0, 2500, 9, 90000, 0, iif(i = 0, ${WAITING}, 0) from n;
    commit;`)
  db.close()
}

/** The worst case for the pages: every waiting message is due, behind a pause. */
export function makeBacklog(path) {
  const db = new DatabaseSync(path)
  db.exec(`update messages set next_at = created_at where next_at is not null;
    insert or replace into stores values ('default', hex(randomblob(32)), '{"paused":true}')`)
  db.close()
}
