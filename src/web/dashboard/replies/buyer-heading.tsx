import { Foreign, visible } from '../parts/text.tsx'
import { buyerPath } from '../paths.ts'
import { useView } from '../view.ts'

export function BuyerHeading({ phone, name }: { phone: string; name: string | null }) {
  const { format, base } = useView()
  return (
    <div>
      <h3>
        <Foreign text={visible(name) || format.phone(phone)} />
      </h3>
      <a href={base + buyerPath(phone)}>{format.phone(phone)}</a>
    </div>
  )
}
