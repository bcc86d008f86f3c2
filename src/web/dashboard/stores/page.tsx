// An agency's list of stores.
import type { Context } from 'hono'
import type { Summary } from '../../../engine/stores/summary.ts'
import { Badge, Heading, Table } from '../parts/blocks.tsx'
import { Icon } from '../parts/icon.tsx'
import { Lobby } from '../parts/shell.tsx'
import { Foreign } from '../parts/text.tsx'
import { ROOT, storePath } from '../paths.ts'
import { renderDocument } from '../render.tsx'
import { type Dashboard, useView, useWords, wordsFor } from '../view.ts'
import { removalWords, storesWords } from './words.ts'

const TONES = { up: 'good', down: 'bad', unknown: 'plain' } as const

/** From the gravest trouble to the mildest. */
const troublesOf = ({ unreachable, channel, incidents, paused }: Summary) =>
  [unreachable, channel === 'down', incidents.length, paused].map((trouble) => Number(trouble ?? 0))

function worstFirst(a: Summary, b: Summary): number {
  const [ofA, ofB] = [troublesOf(a), troublesOf(b)]
  const byTrouble = ofB.map((trouble, place) => trouble - (ofA[place] ?? 0)).find(Boolean)
  return byTrouble ?? (b.backlog - a.backlog || (a.name ?? a.id).localeCompare(b.name ?? b.id))
}

function Row({ id, name, sender, channel, paused, unreachable, backlog, month_cents, incidents }: Summary) {
  const [{ format, words }, own] = [useView(), useWords(storesWords)]
  return (
    <tr>
      <td class="lead">
        <a href={storePath(id)}>
          <strong>
            <Foreign text={name ?? id} />
          </strong>
        </a>
        {name && <small class="foreign">{id}</small>}
      </td>
      <td>
        <Badge tone={unreachable ? 'bad' : TONES[channel]}>
          {unreachable ? own.unreachable : own.channels[channel]}
        </Badge>{' '}
        {paused && <Badge tone="warn">{own.paused}</Badge>}
      </td>
      <td class="tight">{backlog > 0 && own.waiting(backlog)}</td>
      <td class="tight">{!unreachable && format.money(month_cents)}</td>
      <td class="outcome">
        {incidents.map((incident) => (
          <p class="error">{words.incidents[incident].what}</p>
        ))}
        {sender === 'whapi' && incidents.includes('channel_down') && (
          <a href={`${storePath(id)}/people#link`}>{own.pairingLink}</a>
        )}
      </td>
    </tr>
  )
}

export function storesPage(c: Context<Dashboard>, stores: Summary[]) {
  const own = wordsFor(c, storesWords)
  const troubled = stores.filter((store) => troublesOf(store).some(Boolean)).length
  const body = (
    <Lobby wide>
      {c.req.query('done') === 'removed' && (
        <p class="notice good" role="status">
          {wordsFor(c, removalWords).removed}
        </p>
      )}
      <Heading title={own.title} lead={own.lead(stores.length, troubled)}>
        <a class="button primary" href={`${ROOT}/new-store`}>
          <Icon name="add" />
          {own.add}
        </a>
      </Heading>
      {stores.length > 0 && (
        <Table columns={own.columns} class="card list">
          {stores.toSorted(worstFirst).map((store) => (
            <Row {...store} />
          ))}
        </Table>
      )}
      <div class="spread">
        <small>{own.month}</small>
        <a href={`${ROOT}/audit`}>{own.changes}</a>
      </div>
    </Lobby>
  )
  return renderDocument(c, own.title, body)
}
