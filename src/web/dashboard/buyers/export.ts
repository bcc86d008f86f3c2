import type { Context } from 'hono'
import { exportBuyer } from '../../../engine/reports/buyer.ts'
import { asFile } from '../../http/download.ts'
import { phoneInPath } from '../input.ts'
import type { Dashboard } from '../view.ts'

export async function exportFile(c: Context<Dashboard>) {
  const phone = phoneInPath(c)
  const text = JSON.stringify(await exportBuyer(c.var.store, phone), null, 2)
  return c.body(text, 200, asFile(`${phone.slice(1)}.json`, 'application/json'))
}
