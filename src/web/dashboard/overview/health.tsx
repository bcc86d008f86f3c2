// How the store stands right now: the top of the overview.

import { SECOND } from '../../../domain/time/duration.ts'
import type { Stats } from '../../../engine/reports/stats.ts'
import { Foreign } from '../parts/text.tsx'
import { useView, useWords } from '../view.ts'
import { overviewWords } from './words.ts'

const CHANNEL_TONES = { up: 'good', down: 'bad', unknown: 'plain' }

export function Incidents({ incidents }: Pick<Stats, 'incidents'>) {
  const overview = useWords(overviewWords)
  const { words, format, base, may } = useView()
  return (
    <>
      {/* A disconnected number has its banner on every page. */}
      {incidents
        .filter(({ incident }) => incident !== 'channel_down')
        .map(({ incident, since, detail }) => (
          <div class="notice bad" role="alert">
            <strong>{words.incidents[incident].what}</strong>
            <p>{words.incidents[incident].remedy}</p>
            <small>
              {since && overview.since(format.moment(Date.parse(since)))}
              {detail && ' · '}
              <Foreign text={detail} />
            </small>
            {may('owner') && <a href={`${base}/checks`}>{overview.openChecks}</a>}
          </div>
        ))}
    </>
  )
}

function QueueNotes({ queue }: Pick<Stats, 'queue'>) {
  const overview = useWords(overviewWords)
  const { format, base } = useView()
  const scheduled = queue.queued - queue.backlog
  const notes = [
    [queue.backlog, 'queued', overview.oldestWait(format.duration(Math.max(1, queue.backlog_age_seconds) * SECOND))],
    [scheduled, 'queued', overview.scheduled(scheduled)],
    [queue.unconfirmed, 'unconfirmed', overview.unconfirmed(queue.unconfirmed)],
  ] as const
  const shown = notes.filter(([count]) => count > 0)
  return (
    <div>
      {shown.length === 0 && <p class="muted">{overview.emptyQueue}</p>}
      {shown.map(([, status, text]) => (
        <p>
          <a href={`${base}/messages?status=${status}`}>{text}</a>
        </p>
      ))}
    </div>
  )
}

export function Health({ stats: { channel, queue, replies } }: { stats: Stats }) {
  const overview = useWords(overviewWords)
  const { format, base } = useView()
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
        <QueueNotes queue={queue} />
      </section>
      <section class="card tile">
        <h2>{overview.toDecide}</h2>
        <p class="figure">{format.count(toDecide)}</p>
        <p class="muted">
          {toDecide > 0 ? <a href={`${base}/replies`}>{overview.decide}</a> : overview.nothingToDecide}
        </p>
      </section>
    </div>
  )
}
