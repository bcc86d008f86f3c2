import { expect, test } from 'vitest'
import { readQuestion, readReply } from '../../src/domain/replies/reading.ts'
import { rowsOf } from './cases.ts'

const consent = rowsOf('replies-measured-consent')
const questions = ['', '-2', '-3', '-4'].map((set) => `replies-measured-questions${set}`).flatMap(rowsOf)

/** The share of the replies with that label for which the test holds. No replies give NaN, which passes nothing. */
function share(rows: string[][], label: string, holds: (text: string) => boolean) {
  const texts = rows.filter((row) => row[0] === label).map((row) => row[1])
  return texts.filter(holds).length / texts.length
}

const reads =
  (...readings: string[]) =>
  (text: string) =>
    readings.includes(readReply(text))

test.each(['stop', 'wrong_number', 'threat'])('at least 95%% of the replies labelled %s are noticed', (label) => {
  expect(share(consent, label, reads('stop', 'unsure'))).toBeGreaterThanOrEqual(0.95)
})

test('at most 1% of ordinary replies opt out, and at most 10% are flagged', () => {
  expect(share(consent, 'ordinary', reads('stop'))).toBeLessThanOrEqual(0.01)
  expect(share(consent, 'ordinary', reads('unsure'))).toBeLessThanOrEqual(0.1)
})

test.each(['stop', 'wrong_number', 'threat', 'ordinary'])('no reply labelled %s opts back in', (label) => {
  expect(share(consent, label, reads('resume'))).toBe(0)
})

test.each([
  ['where', 'status'],
  ['payment', 'payment'],
])('at least 85%% of the questions labelled %s get the right answer', (label, question) => {
  expect(share(questions, label, (text) => readQuestion(text) === question)).toBeGreaterThanOrEqual(0.85)
})

test('at most 2% of other replies are answered', () => {
  expect(share(questions, 'other', (text) => readQuestion(text) !== null)).toBeLessThanOrEqual(0.02)
})
