import { whyUnsure } from '../../../domain/replies/reading.ts'
import { Form } from '../parts/form.tsx'
import { buyerPath } from '../paths.ts'
import { useView, useWords } from '../view.ts'
import { repliesWords } from './words.ts'

/** Staff's reading of an unsure reply. `from` is the page to go back to. */
export function Decision({ phone, text, from }: { phone: string; text: string; from: 'buyer' | 'replies' }) {
  const [{ base }, own] = [useView(), useWords(repliesWords)]
  return (
    <>
      <p>{own.whyUnsure[whyUnsure(text)]}</p>
      <Form action={`${base}${buyerPath(phone)}/reply`} hidden={{ from }} class="row">
        <button type="submit" name="decision" value="stop" class="danger">
          {own.stop}
        </button>
        <button type="submit" name="decision" value="marketing">
          {own.stopMarketing}
        </button>
        <button type="submit" name="decision" value="keep">
          {own.keep}
        </button>
      </Form>
    </>
  )
}
