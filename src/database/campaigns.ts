import { sql } from 'kysely'
import { CAMPAIGN } from '../domain/messages/kinds.ts'
import type { Session } from './database.ts'
import { type NoParameters, query, unindexedStore } from './query.ts'
import { openMessages } from './queue.ts'

export const CAMPAIGN_STATUSES = ['draft', 'scheduled', 'sending', 'paused', 'done', 'cancelled'] as const
export type CampaignStatus = (typeof CAMPAIGN_STATUSES)[number]

/** Why a campaign paused itself. */
export const BRAKES = ['complaints', 'unreachable', 'locked'] as const
export type Brake = (typeof BRAKES)[number]

export const NO_CAMPAIGN_COUNTS = {
  sent: 0,
  delivered: 0,
  read: 0,
  failed: 0,
  skipped: 0,
  unconfirmed: 0,
  opted_out: 0,
  orders: 0,
  cents: 0,
}
export type CampaignCounts = typeof NO_CAMPAIGN_COUNTS

export interface Campaign extends CampaignCounts {
  id: string
  name: string
  /** Liquid, with its opt-out line. */
  text: string
  image: string | null
  /** JSON: which past buyers it is for. Null for a list. */
  audience: string | null
  /** While it is `loading`, its list is being stored and nobody sees it. */
  status: CampaignStatus | 'loading'
  brake: Brake | null
  created_at: number
  send_at: number | null
  /** How long after `started_at` the rest is no longer sent. */
  lifetime: number
  /** When it began to send, or will. */
  started_at: number | null
  /** The brake looks at the messages from this time on. */
  watched_since: number
  ended_at: number | null
  recipients: number
  /** JSON: how many were left out, by reason. */
  excluded: string
  /** The recipient whose turn is next; null after the last. */
  next_buyer: string | null
  /** 0 once its recipients' rows have been deleted. */
  has_list: 0 | 1
}

declare module './tables.ts' {
  interface Tables {
    campaigns: Campaign & { store: string }
  }
}

export const insertCampaign = query((db, campaign: Campaign, store) =>
  db.insertInto('campaigns').values({ store, ...campaign }),
)

const update = query((db, { id, ...change }: Partial<Campaign> & { id: string }, store) =>
  db.updateTable('campaigns').set(change).where('store', '=', store).where('id', '=', id),
)

/** Changes the row, and the object that stands for it. */
export async function updateCampaign(tx: Session, campaign: Campaign, change: Partial<Campaign>): Promise<void> {
  await update(tx, { id: campaign.id, ...change })
  Object.assign(campaign, change)
}

export const addToCampaign = query((db, { id, ...gains }: Partial<CampaignCounts> & { id: string }, store) =>
  db
    .updateTable('campaigns')
    .set(Object.fromEntries(Object.entries(gains).map(([name, gain]) => [name, sql`${sql.ref(name)} + ${gain}`])))
    .where('store', '=', store)
    .where('id', '=', id),
)

export const deleteCampaign = query((db, { id }: { id: string }, store) =>
  db.deleteFrom('campaigns').where('store', '=', store).where('id', '=', id),
)

const select = query((db, by: Partial<Pick<Campaign, 'id' | 'has_list'>>, store) =>
  db
    .selectFrom('campaigns')
    .selectAll()
    .where((eb) => eb.and({ store, ...by }))
    .orderBy('created_at', 'desc')
    .orderBy('id'),
)

export const findCampaign = async (session: Session, id: string): Promise<Campaign | undefined> =>
  (await select(session, { id })).find(({ status }) => status !== 'loading')

/** Newest first. */
export const allCampaigns = async (session: Session): Promise<Campaign[]> =>
  (await select(session, {})).filter(({ status }) => status !== 'loading')

export const campaignsWithLists = (session: Session): Promise<Campaign[]> => select(session, { has_list: 1 })

/** Those that were started and have not ended, in the order in which they send. */
export const startedCampaigns = query((db, _: NoParameters, store) =>
  db
    .selectFrom('campaigns')
    .selectAll()
    .where('store', '=', store)
    .where('status', 'in', ['scheduled', 'sending', 'paused'])
    .orderBy('started_at')
    .orderBy('created_at'),
)

export const openCampaignMessages = query((db, _: NoParameters, store) =>
  openMessages(db, store).selectAll().where('priority', '=', CAMPAIGN),
)

/** The buyers whom other messages have reached since a time, as far as the newest 5,000 messages tell. */
export const countOthersReached = query((db, { since }: { since: number }, store, dialect) =>
  db
    .selectFrom(
      db
        .selectFrom('messages')
        .select(['buyer', 'campaign', 'sent_at'])
        // The table is read from its end.
        .where(unindexedStore(dialect), '=', store)
        .orderBy('id', 'desc')
        .limit(5000)
        .as('newest'),
    )
    .select((eb) => eb.fn.count<number>('buyer').distinct().as('count'))
    .where('campaign', 'is', null)
    .where('sent_at', '>', since),
)

/** The latest recipients that a campaign reached or could not reach, with what each has chosen since. */
export const latestTried = query((db, { id, limit }: { id: string; limit: number }, store) =>
  db
    .selectFrom('messages')
    .leftJoin('buyers', (join) => join.on('buyers.store', '=', store).onRef('buyers.buyer', '=', 'messages.buyer'))
    .select(['status', 'created_at', 'consent', 'unsure_at', 'record'])
    .where('campaign', '=', id)
    .where(sql`messages.store || ''`, '=', store)
    .where((eb) => eb.or([eb('status', 'not in', ['queued', 'skipped']), eb('reason', '=', 'not_on_whatsapp')]))
    .orderBy('id', 'desc')
    .limit(limit),
)
