import type { Buyer } from '../../../database/buyers.ts'
import { LONGEST_MESSAGE } from '../../../domain/texts/template.ts'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { buyerPath } from '../paths.ts'
import { ChatLink } from '../replies/bubble.tsx'
import { useView, useWords } from '../view.ts'
import { buyerWords } from './words.ts'

interface Props {
  buyer: Buyer
  phone: string
  /** The sender takes a person's words only for a day after the buyer wrote. */
  hasWindow: boolean
  attempt: Attempt
}

export function WriteCard({ buyer, phone, hasWindow, attempt }: Props) {
  const [{ base }, { write }] = [useView(), useWords(buyerWords)]
  const link = <ChatLink phone={phone} class="button" />
  // The buyer may have opted out while staff were typing, whose words are then shown back.
  if (buyer.consent === 'opted_out' && !attempt.errors)
    return (
      <div id="write" class="card spread">
        <p class="muted">{write.optedOut}</p>
        {link}
      </div>
    )
  return (
    <Form id="write" action={`${base}${buyerPath(phone)}/messages`} class="card stack" {...attempt}>
      <Field
        name="text"
        label={write.label}
        hint={hasWindow ? write.window : undefined}
        rows={3}
        maxlength={LONGEST_MESSAGE}
        required
      />
      <div class="row">
        <button type="submit" class="primary">
          {write.send}
        </button>
        {link}
      </div>
    </Form>
  )
}
