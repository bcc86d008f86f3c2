import { type Context, Hono } from 'hono'
import { optInLink } from '../../../engine/conversation/keyword.ts'
import { readPhone } from '../../api/input.ts'
import type { Feature } from '../feature.ts'
import { Empty, Heading } from '../parts/blocks.tsx'
import { AttemptContext, Field } from '../parts/fields.tsx'
import { Icon } from '../parts/icon.tsx'
import { Copyable } from '../parts/live.tsx'
import { Foreign } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { optInWords } from './words.ts'

function Poster({ keyword, phone, url, qr_svg }: Record<'keyword' | 'phone' | 'url' | 'qr_svg', string>) {
  const [{ format, storeName }, own] = [useView(), useWords(optInWords)]
  const image = `data:image/svg+xml,${encodeURIComponent(qr_svg)}`
  return (
    <>
      <section class="card stack poster">
        <h2>{own.invitation(storeName)}</h2>
        <img src={image} alt={own.qr} width="280" height="280" />
        <p>
          {own.howTo} <span>{format.phone(phone)}:</span>
          <strong>
            <Foreign text={keyword} />
          </strong>
        </p>
        <small>{own.howToStop}</small>
      </section>
      <section class="card stack">
        <h2>{own.link}</h2>
        <p class="muted">{own.linkHint}</p>
        <Copyable text={url} />
        <div class="row">
          <button type="button" class="primary scripted" data-print>
            {own.print}
          </button>
          <a class="button" href={image} download="qr.svg">
            <Icon name="download" />
            {own.download}
          </a>
        </div>
      </section>
    </>
  )
}

async function optInPage(c: Context<Dashboard>) {
  const [{ store }, { words, base, format }, own] = [c.var, viewOf(c), wordsFor(c, optInWords)]
  const typed = c.req.query('phone')?.trim().slice(0, 100)
  const phone = typed ? readPhone(store, typed) : undefined
  const link = phone === null ? ({ lacks: 'phone' } as const) : await optInLink(store, phone)
  return renderPage(
    c,
    { status: phone === null ? 400 : 200 },
    <div class="stack narrow">
      <Heading title={own.title} lead={own.lead} />
      {link.lacks === 'keyword' ? (
        <Empty title={own.noKeyword}>
          <a href={`${base}/settings#field-opt_in_keyword`}>{own.chooseKeyword}</a>
        </Empty>
      ) : (
        <>
          {!link.lacks && <Poster {...link} />}
          <form action={`${base}/opt-in`} class="card stack">
            <AttemptContext.Provider value={{ errors: phone === null ? { phone: words.errors.badPhone } : {} }}>
              <Field
                name="phone"
                type="tel"
                label={own.phone}
                hint={own.phoneHint}
                value={link.lacks ? typed : format.phone(link.phone)}
                required
              />
            </AttemptContext.Provider>
            <button type="submit">{own.make}</button>
          </form>
        </>
      )}
    </div>,
  )
}

export const optIn: Feature = {
  routes: new Hono<Dashboard>().get('/opt-in', optInPage),
  links: [{ tab: 'more', path: '/opt-in', needs: 'owner', icon: 'check', words: optInWords }],
  styles: `
.poster { text-align: center; }
.poster img { max-width: 100%; height: auto; margin-inline: auto; border-radius: 8px; }
.poster p > span { white-space: nowrap; }
.poster strong { display: block; font-size: 1.5rem; }
@media print { body:has(.poster) :not(:has(.poster), .poster, .poster *) { display: none; } }
`,
  script: `document.querySelector('[data-print]')?.addEventListener('click', () => print())`,
}
