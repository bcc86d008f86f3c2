import { Form } from '../parts/form.tsx'
import { buyerPath } from '../paths.ts'
import { useView } from '../view.ts'

/** Staff's reading of an unsure reply. `from` is the page to go back to. */
export function Decision({ phone, from }: { phone: string; from: 'buyer' | 'replies' }) {
  const { words, base } = useView()
  return (
    <Form action={`${base}${buyerPath(phone)}/reply`} hidden={{ from }} class="row">
      <button type="submit" name="decision" value="stop" class="danger">
        {words.replies.stop}
      </button>
      <button type="submit" name="decision" value="keep">
        {words.replies.keep}
      </button>
    </Form>
  )
}
