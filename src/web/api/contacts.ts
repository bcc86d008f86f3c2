import { setConsent } from '../../engine/consent/choice.ts'
import { eraseBuyer } from '../../engine/consent/erase.ts'
import { exportBuyer } from '../../engine/reports/buyer.ts'
import { phoneInPath } from './input.ts'
import { storeRoute } from './route.ts'
import { buyerChoice, contact, erased } from './schemas.ts'

export const contactRoutes = [
  storeRoute({
    method: 'get',
    path: '/contacts/:phone',
    summary: "Export a buyer's data",
    role: 'staff',
    answer: contact,
    handle: (call) => exportBuyer(call.store, phoneInPath(call)),
  }),
  storeRoute({
    method: 'delete',
    path: '/contacts/:phone',
    summary: "Erase a buyer's data; an opt-out stays",
    role: 'owner',
    audit: 'buyer.erase',
    answer: erased,
    handle: async (call) => ({ erased: true, messages: await eraseBuyer(call.store, phoneInPath(call)) }),
  }),
  storeRoute({
    method: 'put',
    path: '/contacts/:phone/consent',
    summary: "Record a buyer's choice",
    role: 'staff',
    audit: 'consent.record',
    json: buyerChoice,
    answer: contact,
    async handle(call) {
      const { consent, source = 'api', scope } = call.body
      await setConsent(call.store, phoneInPath(call), consent, source, scope)
      call.detail(scope === 'all' ? consent : `${consent} (${scope})`)
      return exportBuyer(call.store, phoneInPath(call))
    },
  }),
]
