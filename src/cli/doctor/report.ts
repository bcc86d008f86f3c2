// Findings as the terminal shows them.
import type { Finding, Fix, Topic } from '../../domain/setup.ts'

export type Line = Pick<Finding, 'verdict' | 'topic' | 'fix'> & { text: { en: string } }

const TOPICS: Partial<Record<Topic, string>> = {
  whapi_hook: 'Whapi hook',
  meta_hook: 'Meta hook',
  yampi_hook: 'Yampi hook',
  yampi_orders: 'orders',
}

const FIXES: Record<Fix, string> = {
  connect: ". Run yampi-relay connect with the relay's public address",
  pair: " in the dashboard, or in Whapi's panel",
  secrets: '',
}

export function report(...findings: Line[]): void {
  for (const { verdict, topic, text, fix } of findings) {
    const mark = verdict === 'fail' ? 'FAIL' : verdict
    console.log(`${mark.padEnd(4)}  ${(TOPICS[topic] ?? topic).padEnd(10)}  ${text.en}${fix ? FIXES[fix] : ''}`)
    if (verdict === 'fail') process.exitCode = 1
  }
}

/** For what only a terminal can check, and so needs no Portuguese. */
export const lineOf = (verdict: Line['verdict'], topic: Topic, en: string): Line => ({ verdict, topic, text: { en } })
