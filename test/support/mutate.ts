import fc from 'fast-check'

const ODD = [
  undefined,
  null,
  '',
  ' ',
  0,
  -1,
  1e308,
  0.5,
  true,
  [],
  {},
  { data: [] },
  { data: null },
  [[]],
  'a\0b',
  '\ud800',
]
const DATES = [
  '0000-00-00 00:00:00',
  '2026-02-31',
  '2999-12-31 23:59:59',
  { date: '2026-03-10 25:61:00', timezone: 'Mars' },
]
const value = fc.oneof(fc.constantFrom(...ODD, ...DATES), fc.jsonValue({ maxDepth: 2 }))

/** Walks down as `turns` say, and replaces what it finds there. Short walks hit the fields that matter most. */
function replace(node, [turn, ...turns], replacement) {
  const keys = node && typeof node === 'object' ? Object.keys(node) : []
  if (turn === undefined || keys.length === 0) return replacement
  // Most of a payload's weight is in one key, which a fair choice would seldom enter.
  const heavy = keys.find((key) => ['resource', 'messages', 'statuses', 'data'].includes(key))
  const key = heavy && turn % 8 > 0 ? heavy : keys[turn % keys.length]
  node[key] = replace(node[key], turns, replacement)
  return node
}

/** One of the JSON texts, parsed, with up to 25 of its values replaced. */
export const mutated = (texts) =>
  fc
    .tuple(
      fc.constantFrom(...texts),
      fc.array(fc.tuple(fc.array(fc.noBias(fc.nat(9999)), { minLength: 2, maxLength: 6 }), value), {
        maxLength: 25,
        size: 'max',
      }),
    )
    .map(([text, changes]) =>
      changes.reduce((json, [turns, odd]) => replace(json, turns, structuredClone(odd)), JSON.parse(text)),
    )
