// How the store stands right now: the top of the overview.
import type { Stats } from '../../reports/stats.ts'
import { SECOND } from '../../time/duration.ts'
import { useView } from '../view.ts'
import { Foreign } from './text.tsx'

const CHANNEL_TONES = { up: 'good', down: 'bad', unknown: 'plain' }

export function Incidents({ incidents }: Pick<Stats, 'incidents'>) {
  const { words, format } = useView()
  return (
    <>
      {incidents.map(({ incident, since, detail }) => (
        <div class="notice bad" role="alert">
          <strong>{words.incidents[incident].what}</strong>
          <p>{words.incidents[incident].remedy}</p>
          <small>
            {since && words.overview.since(format.moment(Date.parse(since)))}
            {detail && ' · '}
            <Foreign text={detail} />
          </small>
        </div>
      ))}
    </>
  )
}

export function Health({ stats: { channel, queue, replies } }: { stats: Stats }) {
  const { words, format, base } = useView()
  const { overview } = words
  const toDecide = replies.unsure + replies.unmatched
  return (
    <div class="tiles">
      <section class="card tile">
        <h2>{overview.channel}</h2>
        <p class="figure">
          <span class={`dot ${CHANNEL_TONES[channel.state]}`} />
          {overview.channelStates[channel.state]}
        </p>
        <p class="muted">{overview.channelNotes[channel.state]}</p>
      </section>
      <section class="card tile">
        <h2>{overview.backlog}</h2>
        <p class="figure">{format.count(queue.backlog)}</p>
        <p class="muted">
          {queue.backlog > 0 && `${overview.oldestWait(format.duration(queue.backlog_age_seconds * SECOND))} · `}
          <a href={`${base}/messages?status=queued`}>{overview.scheduled(queue.queued - queue.backlog)}</a>
          {queue.unconfirmed > 0 && ' · '}
          {queue.unconfirmed > 0 && (
            <a href={`${base}/messages?status=unconfirmed`}>{overview.unconfirmed(queue.unconfirmed)}</a>
          )}
        </p>
      </section>
      <section class="card tile">
        <h2>{overview.toDecide}</h2>
        <p class="figure">{format.count(toDecide)}</p>
        <p class="muted">{toDecide > 0 ? <a href={`${base}/replies`}>{overview.decide}</a> : words.replies.none}</p>
      </section>
    </div>
  )
}
