// The API's English for the codes that events and messages carry. The dashboard has its own tables.
import type { Note } from './kinds.ts'

export const NOTES: Record<Note, string> = {
  empty_text: 'its text came out empty',
  template_failed: 'its template failed',
  relay_fault: 'the relay could not process it',
  undelivered: 'WhatsApp could not deliver it',
  picture_refused: 'its picture was not taken, so the text goes alone',
  awaits_review: 'its wording has not been approved yet',
}

/** Why an event made no message. */
export const EVENT_NOTES = {
  empty_body: 'the body is empty',
  no_event: 'the body names no event',
  other_event: 'this event has no message for the buyer',
  no_resource: 'the event has no resource',
  no_status: 'the order has no status',
  relay_fault: 'the relay could not process it',
  already_planned: 'its messages were already planned',
  none_set: 'no message is set for it',
}
export type EventNote = keyof typeof EVENT_NOTES

/** Events are stored with the API's sentence, which may be followed by a library's words. */
export const noteOfEvent = (reason: string | null): EventNote | undefined =>
  (Object.keys(EVENT_NOTES) as EventNote[]).find((note) => reason?.startsWith(EVENT_NOTES[note]))
