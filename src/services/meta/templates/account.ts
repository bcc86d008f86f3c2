// The calls that manage an account's templates.
import { fields, line, list } from '../../../domain/loose.ts'
import { errorOf, type Fault, type Graph } from '../graph.ts'
import { categoryOf, labelsOf, templateRequest } from '../requests.ts'
import type { Listed } from './book.ts'
import type { Form } from './form.ts'

const FIELDS = 'name,language,status,category,rejected_reason'
/** Bounds the calls of one run: a Worker may make only 50. */
const MOST_PAGES = 12
const GONE = /DELET|ARCHIVED/
const NAME_TAKEN = 2388024
const ACCOUNT_FULL = 2388019
const NO_SUCH_ACCOUNT = 33
/** Refusals of the body itself, which no other label would cure. */
const ABOUT_THE_BODY = [2388040, 2388293, 2388299]

function readListed(value: unknown): Listed {
  const { name, status, category, rejected_reason } = fields(value)
  const reason = line(rejected_reason)
  return {
    name: line(name, 512) ?? '',
    status: line(status, 30) ?? 'PENDING',
    category: line(category, 30) ?? '',
    reason: reason === 'NONE' ? null : reason,
  }
}

export function createAccount(graph: Graph, wabaId: string) {
  const path = `/${wabaId}/message_templates`
  return {
    async list(): Promise<Listed[] | Fault> {
      const listed: Listed[] = []
      let after = ''
      for (let page = 0; page < MOST_PAGES; page++) {
        const answer = await graph('GET', `${path}?fields=${FIELDS}&limit=250${after}`)
        const { data, paging } = fields(answer.json)
        if (!answer.ok || !Array.isArray(data)) return { fault: errorOf(answer).words }
        listed.push(...list(data).map(readListed))
        if (!fields(paging).next) return listed.filter(({ status }) => !GONE.test(status))
        // The cursor and not the address in `next`, so that the token goes to no other host.
        after = `&after=${encodeURIComponent(line(fields(fields(paging).cursors).after, 2000) ?? '')}`
      }
      return { fault: `the account has more than ${listed.length} templates, which is more than the relay reads` }
    },

    async submit(form: Form, name: string): Promise<Listed | Fault> {
      const asked = { name, category: categoryOf(form), reason: null }
      let reason = null
      for (const label of labelsOf(form)) {
        const answer = await graph('POST', path, templateRequest(form, name, label))
        if (answer.ok) return readListed({ ...asked, ...fields(answer.json), name })
        const { code, subcode, isTransient, words } = errorOf(answer)
        // Another replica was first.
        if (subcode === NAME_TAKEN) return { ...asked, status: 'PENDING' }
        // Nobody knows the error of an account without payment buttons, so any lasting one may be it.
        const isRefusal = form.button?.type === 'payment' ? isLasting(answer.status, code) : code === 100
        if (!isRefusal || isTransient || subcode === ACCOUNT_FULL || subcode === NO_SUCH_ACCOUNT)
          return { fault: words }
        reason = words
        if (ABOUT_THE_BODY.includes(subcode ?? 0)) break
      }
      return { ...asked, status: 'REFUSED', reason }
    },

    remove: async (name: string): Promise<boolean> => (await graph('DELETE', `${path}?name=${name}`)).ok,
  }
}

const PASSING = [0, 1, 2, 4, 17, 190, 613, 80007, 80008]
const isLasting = (status: unknown, code: number | null) =>
  (status === 400 || status === 403) && code !== null && !PASSING.includes(code)
