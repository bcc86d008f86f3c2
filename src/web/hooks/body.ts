import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { HookName } from '../../database/stores.ts'
import { MB } from '../../domain/lists/limits.ts'
import { noteTooLarge } from '../../engine/store/refusals.ts'
import type { Store } from '../../engine/store/store.ts'
import { limitBody, readBytes } from '../http/body.ts'

/** A body that is too large is an event or a STOP that is lost, so staff are told. */
export async function readHookBody(c: Context, store: Store, hook: HookName, megabytes: number): Promise<Uint8Array> {
  try {
    await limitBody(megabytes * MB)(c, async () => {})
    return await readBytes(c)
  } catch (error) {
    if (error instanceof HTTPException && error.status === 413) await noteTooLarge(store, hook)
    throw error
  }
}
