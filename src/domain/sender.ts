// What the engine needs of a way to WhatsApp, in our own words. Each folder of `services/` that sends provides one.
import type { Kind } from './messages/kinds.ts'
import type { Template, Variables } from './texts/template.ts'
import { SECOND } from './time/duration.ts'

/** No sender waits longer for the answer to a send. */
export const SEND_TIMEOUT = 12 * SECOND

/** While a wording awaits review, the sender is asked about it this often. */
export const REVIEW_PERIOD = 30 * SECOND

export const SENDERS = ['whapi', 'meta'] as const
export type SenderName = (typeof SENDERS)[number]

/** Who is on the other end of a chat. */
export interface Peer {
  phone: string | null
  /** The account's own id, in the ninth-digit form that it goes by. */
  chatId: string | null
  /** An id that stands for the account without telling its phone. */
  lid: string | null
}

export interface Outgoing {
  /** Ours. A sender that can have it returned in a receipt does so. */
  id: number
  phone: string
  /** From `findAddress` or `likelyAddress`. */
  address: string
  kind: Kind
  step: number
  text: string
  image: string | null
  /** What the text was made from; null when it was written as it is. */
  madeFrom: { template: Template; variables: Variables } | null
  /** The Pix code or boleto line that goes with it, for a sender that `carriesCodes`. */
  code: { method: 'pix' | 'boleto'; value: string } | null
  /** When the buyer last wrote. Kept only for a sender that `needsReplyTimes`. */
  heardAt: number | null
  expiresAt: number
}

/** The sender as a whole is not taking messages. */
export type Outage =
  | { outcome: 'throttled'; detail: string; retryAfter: string | null }
  | { outcome: 'unreachable' | 'channel_down' | 'quota_spent'; detail: string }

export type SendResult =
  /** `text` is what it said, where that is not what it was given. */
  | { outcome: 'accepted'; id: string | null; text?: string }
  /** This message will never be taken. `suspect` marks a refusal that, several times in a row, is the channel's fault. */
  | { outcome: 'rejected'; detail: string; suspect?: boolean; means?: Refusal }
  /** This message alone was not taken, and may be tried again at `until`. */
  | { outcome: 'put_off'; detail: string; until: number; refusesPicture?: boolean }
  /** Its wording cannot go yet. It is tried again when `upkeep` tells of a change. */
  | { outcome: 'awaits_review'; detail: string }
  /** Nobody knows whether it left. */
  | { outcome: 'unknown'; detail: string }
  | Outage

/** What a refusal says of the buyer. */
export type Refusal = 'not_on_whatsapp' | 'stopped_marketing'

/** A look-up's answer, in which null is "none"; or why there is no answer. */
export type Found<Value> = { outcome: 'found'; value: Value } | { outcome: 'unknown' } | Outage

export interface ChannelState {
  /** With `no_history` it sends, but its history is empty whatever was sent. */
  state: 'up' | 'no_history' | 'starting' | 'down'
  /** The sender's own word for it. */
  word: string
}

export interface Reply {
  /** An edit has the id of the message that it changes. */
  id: string | null
  from: Peer
  /** What was typed or tapped, a caption too. Empty for a voice note or a bare picture. */
  text: string
  media: 'voice' | 'picture' | 'video' | 'file' | null
  /** A choice that was made with a button, and needs no reading. `code` asks for the code of the message that it quotes. */
  asks?: 'stop_marketing' | 'resume_marketing' | 'code'
  at: number | null
  quotedId: string | null
}

/** A message of the store's own, as the sender reports it back. */
export interface Echo {
  id: string
  to: Peer
  text: string
  status: Receipt['status'] | null
  /** Someone typed it in WhatsApp. */
  byPerson: boolean
  at: number | null
}

export interface Receipt {
  id: string
  /** The `id` of the Outgoing, if the sender returns it. */
  messageId?: number
  status: 'sent' | 'failed' | 'delivered' | 'read'
  detail: string | null
  /** For a failure: what the sender would have answered, had it known at once. Without it, the message is rejected. */
  failure?: Exclude<SendResult, { outcome: 'accepted' | 'unknown' }>
  /** The recipient's id, for knowing a later reply that comes without a phone. */
  lid?: string
}

export interface Inbound {
  replies: Reply[]
  echoes: Echo[]
  receipts: Receipt[]
  channel: ChannelState | null
  /** The sender's `upkeep` should run now. */
  needsUpkeep?: boolean
  /** Has the sender note what the body taught it. Call it before the receipts are stored. */
  learn?(): Promise<void>
}

export interface HookRequest {
  header(name: string): string | undefined
  query(name: string): string | undefined
}

export interface Hook {
  /** What a caller who is refused should do, in English. */
  advice: string
  /** The size of the largest body that is read. */
  megabytes: number
  /** Whether it is worth reading the body. A sender that signs the body can only look for a signature here. */
  admits(request: HookRequest): boolean
  isGenuine(request: HookRequest, body: Uint8Array): boolean
  /** Passes over the items that it cannot read. */
  read(body: unknown): Inbound
  /** The answer to a GET with which the sender checks the hook's address; null to refuse it. */
  greet?(request: HookRequest): string | null
}

/** A small value that a sender keeps with the store, and that its replicas share. Never used inside a transaction. */
export interface Memory {
  load<Value>(): Promise<Value | undefined>
  save(value: unknown): Promise<void>
}

/** A text that is in use beside those of the settings, such as a campaign's. */
export interface ExtraText {
  kind: Kind
  template: Template
}

export interface Sender {
  name: SenderName
  /** A Pix code or a boleto line travels inside its message, so none follows it. */
  carriesCodes: boolean
  needsReplyTimes: boolean
  /** It is an unofficial link, on which campaigns must leave far apart. */
  risksBan: boolean
  /** Its word for a channel that works. */
  wordForUp?: string
  hook: Hook
  send(message: Outgoing): Promise<SendResult>
  /** Undefined when the sender cannot tell. */
  health(): Promise<ChannelState | undefined>
  likelyAddress(phone: string): string
  /** Absent when the sender has no look-ups. */
  directory?: {
    findAddress(phone: string): Promise<Found<string | null>>
    findLid(address: string): Promise<Found<string | null>>
    findPhone(lid: string): Promise<Found<Peer | null>>
  }
  /** The store's own messages in a chat, from a time on. Without it, only a receipt settles an unknown outcome. */
  history?(address: string, since: number): Promise<Found<Echo[]>>
  /** What limits campaigns now: a lock on new chats, or a number of buyers a day. Undefined when it cannot tell. */
  reach(): Promise<{ locked: boolean; buyersADay: number | null } | undefined>
  /** The sender's own work. It tells when it is next due, when what it can send last changed, and what is wrong. */
  upkeep?(extraTexts: ExtraText[]): Promise<{ nextAt: number; changedAt: number; trouble: string | null }>
}
