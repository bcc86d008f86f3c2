import type { Context } from 'hono'
import { storesOf } from '../../http/access.ts'
import { Lobby, LogOut } from '../parts/shell.tsx'
import { storePath } from '../paths.ts'
import { renderDocument } from '../render.tsx'
import { type Dashboard, viewOf } from '../view.ts'

/** It reads the settings alone: on Workers, no store's data is at hand here. */
export function storesPage(c: Context<Dashboard>) {
  const [{ config }, { frame }] = [c.var.relay, viewOf(c).words]
  const ids = storesOf(config, c.var.session.access)
  if (ids[0] && ids.length === 1) return c.redirect(storePath(ids[0]), 303)
  const body = (
    <Lobby>
      <h1>{frame.switchStore}</h1>
      <ul class="stores">
        {ids.map((id) => (
          <li>
            <a href={storePath(id)}>
              <strong>{config.stores.get(id)?.name ?? id}</strong> <small>{id}</small>
            </a>
          </li>
        ))}
      </ul>
      <LogOut />
    </Lobby>
  )
  return renderDocument(c, frame.switchStore, body)
}
