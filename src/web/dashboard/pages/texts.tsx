import type { Context } from 'hono'
import { type Preview, previewMessages } from '../../../domain/texts/preview.ts'
import { Badge, Heading } from '../parts/blocks.tsx'
import { ChatText } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, viewOf } from '../view.ts'

function Step({ step: { delay, texts } }: { step: Preview['steps'][number] }) {
  const { words, format } = useView()
  const timing = delay ? words.texts.after(format.duration(delay)) : words.texts.atOnce
  return (
    <>
      <p class="muted">{delay === null ? words.texts.beforeDeadline : timing}</p>
      <ul class="chat samples">
        {texts.map(({ situation, text }) => (
          <li class="bubble">
            <p class="about">{words.texts.situations[situation]}</p>
            {text ? <ChatText text={text} /> : <p class="muted">{words.texts.empty}</p>}
          </li>
        ))}
      </ul>
    </>
  )
}

export function textsPage(c: Context<Dashboard>) {
  const { words, now } = viewOf(c)
  return renderPage(
    c,
    { section: 'texts' },
    <>
      <Heading title={words.frame.sections.texts} lead={words.texts.lead} />
      {previewMessages(c.var.store.settings, now).map(({ kind, steps }) => (
        <section class="card stack close" id={kind}>
          <div class="spread">
            <h2>
              {words.kinds[kind]} {steps.length === 0 && <Badge tone="plain">{words.texts.off}</Badge>}
            </h2>
            <code>{kind}</code>
          </div>
          {steps.map((step) => (
            <Step step={step} />
          ))}
        </section>
      ))}
    </>,
  )
}
