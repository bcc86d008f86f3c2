import { describe, expect, test } from 'vitest'
import { isKeyword, readQuestion, readReply, whyUnsure } from '../../src/domain/replies/reading.ts'
import { rowsOf } from './cases.ts'

describe('each kind of reply', () => {
  test.each([...rowsOf('replies-informal'), ...rowsOf('replies-by-kind')])('%j is %s', (text, allowed) => {
    const reading = readReply(text)
    const found = reading === 'unsure' && /wrong_number|threat/.test(allowed) ? whyUnsure(text) : reading
    expect(allowed.split('|')).toContain(found)
  })

  test.each(['cancelar', 'pare de mandar promoções', ''])('the reason to doubt %j is unclear', (text) => {
    expect(whyUnsure(text)).toBe('unclear')
  })
})

describe('readQuestion', () => {
  test.each(rowsOf('replies-questions'))('%j asks %s', (text, question) => {
    expect(String(readQuestion(text))).toBe(question)
  })
})

describe('isKeyword', () => {
  test.each([
    ['quero', 'QUERO', true],
    ['  *Promoções!* 🎉', 'promocoes', true],
    ['eu, quero', 'Eu quero!', true],
    ['*Beatriz:*\nQUERO', 'quero', true],
    ['não quero', 'quero', false],
    ['quero cancelar', 'quero', false],
    ['vip 100', 'VIP 10', false],
    ['👍', '!', false],
    ['', '', false],
  ])('%j for the keyword %j is %s', (text, keyword, expected) => {
    expect(isKeyword(text, keyword)).toBe(expected)
  })
})
