import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { misspeltNames, readEnvFile } from '../../src/settings/env-file.ts'
import { faultsFrom, faultsOf } from './settings.ts'

test.each([
  ['A=1\r\nB=2\r\n', { A: '1', B: '2' }],
  ['A=1\rB=2', { A: '1', B: '2' }],
  ['  # a comment\n\tA = 1  \nexport B=2', { A: '1', B: '2' }],
  ['A=ab#cd # a comment\nB= # nothing\nC=a=b==', { A: 'ab#cd', C: 'a=b==' }],
  ['A="a # b" # a "comment"\nB=\'$x\\n\'\nC=“c”\nD=it\'s', { A: 'a # b', B: '$x\\n', C: 'c', D: "it's" }],
  ['A="name: \\"Loja\\"\\nlocale: en"\nB=\'one\n  # two\'', { A: 'name: "Loja"\nlocale: en', B: 'one\n  # two' }],
  ['A=1\nA=2\nA=\nA=""', { A: '2' }],
  ['admin_token=1\nloja_a=2', { ADMIN_TOKEN: '1', loja_a: '2' }],
])('%j', (text, variables) => expect(readEnvFile(text)).toEqual(variables))

test('a line that cannot be read is named, and not quoted', () => {
  expect(faultsFrom(() => readEnvFile('A=1\nWHAPI_TOKEN: hunter2\n\nB="hunter2\nC="3"'))).toEqual(
    [2, 4].map((line) => `.env, line ${line}: expected NAME=value, with any quotes in pairs`),
  )
})

test('a name that is nearly one of ours is pointed out, unless the settings read it', () => {
  const variables = { ADMIN_TOKN: '1', WHAPI_TOKEN_A: '2', POST: '3', NODE_ENV: '4' }
  expect(misspeltNames(variables, 'whapi_token: ${WHAPI_TOKEN_A}')).toEqual([
    '.env: ADMIN_TOKN is not used; did you mean ADMIN_TOKEN?',
  ])
})

test('.env.example sets nothing, and its values are valid once their # is removed', () => {
  const example = readFileSync('.env.example', 'utf8')
  expect(readEnvFile(example)).toEqual({})
  const variables = readEnvFile(example.replace(/^# (?=[A-Z_]+=)/gm, ''))
  expect(variables).toHaveProperty('PORT')
  expect(faultsOf('', variables)).toEqual([])
})
