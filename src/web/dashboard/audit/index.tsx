// A store's audit trail, and the relay's own, which tells of stores that were deleted.
import { type Context, Hono } from 'hono'
import { readAudit } from '../../../engine/people/audit.ts'
import type { Feature } from '../feature.ts'
import { readCursor } from '../input.ts'
import { Empty, Heading, Pager, Table } from '../parts/blocks.tsx'
import { Lobby } from '../parts/shell.tsx'
import { Foreign } from '../parts/text.tsx'
import { STORES } from '../paths.ts'
import { renderDocument, renderPage } from '../render.tsx'
import { allow } from '../security/roles.ts'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { roleWords } from '../words/roles.ts'
import { ACTIONS, auditWords } from './words.ts'

const pageOf = (c: Context) => ({ limit: 50, cursor: Number(readCursor(c, /^\d{1,9}$/)) || undefined })

function Trail({ entries, next, cursor }: Awaited<ReturnType<typeof readAudit>> & { cursor?: number }) {
  const [{ format, locale, path }, own, roles] = [useView(), useWords(auditWords), useWords(roleWords)]
  if (entries.length === 0) return <Empty title={own.none}>{own.noneHint}</Empty>
  return (
    <>
      <Table columns={own.columns} class="card list">
        {entries.map(({ action, detail, who, role, at }) => (
          <tr>
            <td class="outcome">
              <strong>{ACTIONS[action][locale]}</strong>
              <small>
                <Foreign text={detail} />
              </small>
            </td>
            <td>
              <Foreign text={who} /> <span class="muted">· {roles[role]}</span>
            </td>
            <td class="tight muted">{format.moment(at)}</td>
          </tr>
        ))}
      </Table>
      <Pager newest={cursor ? path : null} older={next ? `${path}?cursor=${next}` : null} />
    </>
  )
}

async function ofStore(c: Context<Dashboard>) {
  const [own, page] = [wordsFor(c, auditWords), pageOf(c)]
  const trail = <Trail {...(await readAudit(c.var.store.read, page))} cursor={page.cursor} />
  return renderPage(c, {}, [<Heading title={own.title} lead={own.lead} />, trail])
}

async function ofRelay(c: Context<Dashboard>) {
  const [own, page] = [wordsFor(c, auditWords), pageOf(c)]
  const body = (
    <Lobby wide>
      <Heading title={own.title} lead={own.lead}>
        <a href={STORES}>{viewOf(c).words.frame.switchStore}</a>
      </Heading>
      <Trail {...(await c.var.relay.catalog.audit(page))} cursor={page.cursor} />
    </Lobby>
  )
  return renderDocument(c, own.title, body)
}

export const audit: Feature = {
  routes: new Hono<Dashboard>().get('/audit', ofStore),
  lobby: new Hono<Dashboard>().get('/audit', allow('admin'), ofRelay),
  links: [{ tab: 'more', path: '/audit', needs: 'owner', icon: 'history', words: auditWords }],
}
