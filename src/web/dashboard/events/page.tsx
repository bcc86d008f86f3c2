import type { Context } from 'hono'
import { newestEvents } from '../../../database/events.ts'
import { noteOfEvent } from '../../../domain/messages/notes.ts'
import { EVENT_ID } from '../../api/schemas.ts'
import { readCursor } from '../input.ts'
import { Badge, Empty, Heading, Pager, StatusBadge, Table } from '../parts/blocks.tsx'
import { Foreign } from '../parts/text.tsx'
import { withQuery } from '../paths.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { eventsWords } from './words.ts'

const PAGE = 50
const TONES = { planned: 'good', duplicate: 'plain', no_message: 'plain', unusable: 'warn' } as const

function Row({ event }: { event: Awaited<ReturnType<typeof newestEvents>>['events'][number] }) {
  const events = useWords(eventsWords)
  const { words, format, base } = useView()
  const { kinds } = words
  const note = noteOfEvent(event.reason)
  const name = new Map(Object.entries(events.names)).get(event.event)
  return (
    <tr>
      <td class="lead">
        <strong>{name ?? <Foreign text={event.event || events.nameless} />}</strong>
        {name && <small>{event.event}</small>}
      </td>
      <td class="order">
        {event.order_number && (
          <a href={withQuery(`${base}/messages`, { q: `#${event.order_number}` })}>
            <Foreign text={`#${event.order_number}`} />
          </a>
        )}
      </td>
      <td class="tight muted">{format.moment(event.received_at)}</td>
      <td class="outcome">
        {event.messages.length > 0 && event.messages.every(({ reason }) => reason) ? (
          <StatusBadge status="skipped" />
        ) : (
          <Badge tone={TONES[event.outcome]}>{events.outcomes[event.outcome]}</Badge>
        )}
        {event.outcome === 'unusable' && <small>{note ? events.notes[note] : <Foreign text={event.reason} />}</small>}
        {event.messages.map(({ kind, reason }) => (
          <small>{reason ? `${kinds[kind]}: ${words.reasons[reason]}` : kinds[kind]}</small>
        ))}
        {event.dropped.map(({ kind }) => (
          <small>{events.dropped(kinds[kind])}</small>
        ))}
      </td>
    </tr>
  )
}

export async function eventsPage(c: Context<Dashboard>) {
  const events = wordsFor(c, eventsWords)
  const [{ base }, cursor] = [viewOf(c), readCursor(c, EVENT_ID)]
  const { events: rows, next } = await newestEvents(c.var.store.read, PAGE, cursor)
  const path = `${base}/events`
  return renderPage(
    c,
    {},
    <>
      <Heading title={events.title} lead={events.lead} />
      {rows.length === 0 ? (
        <Empty title={events.none}>{events.noneHint}</Empty>
      ) : (
        <Table columns={events.columns} class="card list">
          {rows.map((event) => (
            <Row event={event} />
          ))}
        </Table>
      )}
      <Pager newest={cursor ? path : null} older={next && `${path}?cursor=${next}`} />
    </>,
  )
}
