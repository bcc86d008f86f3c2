import type { Context } from 'hono'
import { phoneInPath } from '../input.ts'
import { Form } from '../parts/form.tsx'
import { buyerPath } from '../paths.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { buyerWords } from './words.ts'

export function erasePage(c: Context<Dashboard>) {
  const own = wordsFor(c, buyerWords)
  const [{ words, format, base }, phone] = [viewOf(c), phoneInPath(c)]
  const [{ erasure }, path] = [own, base + buyerPath(phone)]
  const title = erasure.title(format.phone(phone))
  return renderPage(
    c,
    { title },
    <Form action={`${path}/erase`} class="card stack narrow">
      <h1>{title}</h1>
      <p>{erasure.goes}</p>
      <p>{erasure.stays}</p>
      <label class="choice">
        <input type="checkbox" name="confirm" value="yes" required />
        {erasure.understood}
      </label>
      <div class="row">
        <button type="submit" class="danger">
          {erasure.submit}
        </button>
        <a class="button" href={path}>
          {words.frame.back}
        </a>
      </div>
    </Form>,
  )
}
