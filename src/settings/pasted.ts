// A secret is pasted, and brings along what stood around it.
import type { Problem } from './problems.ts'

/** The secrets that a vendor issues. One that a person made up may well start with "Bearer". */
const ISSUED = /^(yampi_(webhook|user|alias)|whapi_(partner_)?token|meta_(token|app|phone|waba))/
const CHOSEN = /^(admin_token|whapi_webhook_secret|meta_verify_token)$/

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\u00a0]/gu
const WRAPPED = /^["'`“”‘’<](.+)["'`“”‘’>]$/
const PREFIX = /^(?:authorization:\s*)?bearer:?\s+|^(?:user-)?(?:token|secret-key):\s+/i

/** A secret without what came with it, and what that was. Any other value is left as it is. */
export function cleanSecret(key: string, pasted: string): { text: string; problems: Problem[] } {
  const problems: Problem[] = []
  let text = pasted.trim()
  const put = (cleaned: string, problem: Problem) => {
    if (cleaned.trim() !== text) problems.push(problem)
    text = cleaned.trim()
  }
  if (ISSUED.test(key) || CHOSEN.test(key)) {
    put(text.replace(/(?<=bearer)\u00a0/i, ' ').replace(INVISIBLE, ''), { code: 'secret_invisible' })
  }
  if (ISSUED.test(key)) {
    put(text.replace(WRAPPED, '$1'), { code: 'secret_quoted' })
    const [prefix = ''] = PREFIX.exec(text) ?? new RegExp(`^${key.replace(/\W/g, '')}=`, 'i').exec(text) ?? []
    put(text.slice(prefix.length), { code: 'secret_prefix', prefix: prefix.trim() })
  }
  return { text, problems }
}
