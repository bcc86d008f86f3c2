import * as z from 'zod'

/** A kept reply, in the waiting list and in a buyer's export. */
export const reply = z.object({
  text: z.string(),
  media: z.enum(['voice', 'picture', 'video', 'file']).nullable().describe('The relay does not keep the file itself'),
  at: z.iso.datetime().nullable(),
  waiting: z.boolean().describe('Nobody has answered it'),
})
