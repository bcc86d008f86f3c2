import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { isValidPhoneNumber } from 'libphonenumber-js/max'
import { describe, expect, test } from 'vitest'
import { type Country, cleanPhone, readCountry } from '../../src/domain/phones/clean.ts'

const cases = readFileSync(new URL('../cases/phones.tsv', import.meta.url), 'utf8')
  .split('\n')
  .slice(1)
  .filter(Boolean)
  .map((line) => line.split('\t') as [string, Country, string])

const twoDigits = Array.from({ length: 90 }, (_, index) => String(index + 10))
const areaCodes = twoDigits.filter((code) => isValidPhoneNumber(`+55${code}999998888`))

describe('cleanPhone', () => {
  test.each<[string, Country, string]>([
    ...cases,
    ['\u202a+55 11 99999\u20118888\u202c', 'BR', '+5511999998888'],
    ['(+55) 11 9.9999–8888', 'BR', '+5511999998888'],
    ['＋５５１１９９９９９８８８８', 'BR', '+5511999998888'],
    ['55 011 99999-8888', 'BR', '+5511999998888'],
    ['+55 31 8000-0302', 'US', '+5531980000302'],
    ['5511999998888', 'US', '+5511999998888'],
    ['1 (555) 123-4567', 'US', '+15551234567'],
    ['07911 123456', 'GB', '+447911123456'],
    ['912 345 678', 'PT', '+351912345678'],
    ['555-123-456', 'US', 'invalid'],
    ['+55 11 99999-88888', 'BR', 'invalid'],
    ['+55 20 99999-8888', 'BR', 'invalid'],
    ['0800 123 4567', 'BR', 'invalid'],
    ['12125550123', 'BR', 'invalid'],
    ['351000000000', 'BR', 'invalid'],
    ['000.000.000-01', 'BR', 'invalid'],
    ['11 99999+8888', 'BR', 'invalid'],
    ['+1234567890123456', 'BR', 'invalid'],
  ])('%j under %s is %s', (input, country, cleaned) => {
    expect(cleaned.split('|')).toContain(cleanPhone(input, country) ?? 'invalid')
  })

  test("knows libphonenumber's 67 area codes and no other", () => {
    expect(areaCodes).toHaveLength(67)
    expect(twoDigits.filter((code) => cleanPhone(`${code}999998888`, 'BR'))).toEqual(areaCodes)
  })

  test('every spelling of a Brazilian mobile gives one number', () => {
    const spellings = fc.tuple(
      fc.constantFrom('', '0', '0 21', '55', '+55', '++55', '0055', '+55 0'),
      fc.constantFrom(...areaCodes),
      fc.constantFrom('', '9'),
      fc.stringMatching(/^[6-9]\d{7}$/),
      fc.constantFrom('', ' ', '-', '.', '\u00a0'),
    )
    fc.assert(
      fc.property(spellings, ([prefix, area, ninth, rest, separator]) => {
        expect(cleanPhone([prefix, area, ninth, rest].join(separator), 'BR')).toBe(`+55${area}9${rest}`)
      }),
      { seed: 1, numRuns: 1000 },
    )
  })

  test('10 or 11 digits without a plus never leave Brazil', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[1-9]\d{9,10}$/), (digits) => {
        expect(cleanPhone(digits, 'BR') ?? '+55').toMatch(/^\+55/)
      }),
      { seed: 1, numRuns: 1000 },
    )
  })

  test('a cleaned number cleans to itself', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^\+?\d{9,14}$/), fc.constantFrom<Country>('BR', 'US', 'DE'), (input, country) => {
        const cleaned = cleanPhone(input, country)
        if (cleaned) expect(cleanPhone(cleaned, 'BR')).toBe(cleaned)
      }),
      { seed: 1, numRuns: 1000 },
    )
  })
})

test('readCountry takes any letter case and refuses the unknown', () => {
  expect(['br', ' Us ', 'NONE', 'Brazil', 'XX', ''].map(readCountry)).toEqual(['BR', 'US', 'none', null, null, null])
})
