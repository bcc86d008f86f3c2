// The parsers that are called directly, which tries far more inputs than a route can.
import { readFileSync } from 'node:fs'
import { MB, NODE_LIMITS } from '../../src/domain/lists/limits.ts'
import { readContacts } from '../../src/domain/lists/read.ts'
import { cleanPhone } from '../../src/domain/phones/clean.ts'
import { isKeyword, readQuestion, readReply, whyUnsure } from '../../src/domain/replies/reading.ts'
import { closeGaps, GAP } from '../../src/domain/texts/gaps.ts'
import { readEnvFile } from '../../src/settings/env-file.ts'
import { ConfigError, loadConfig } from '../../src/settings/load.ts'
import { filesIn, hugeText, oddFile, oddText } from './inputs.ts'

const KB = 1024
/** WhatsApp's own limit. */
const LONGEST_REPLY = 64 * KB

const cellsOf = (path) =>
  readFileSync(path, 'utf8')
    .split(/[\t\n]/)
    .filter(Boolean)
export const PHONES = cellsOf('test/cases/phones.tsv')
export const LISTS = filesIn('test/cases/contacts', /\.(csv|txt|vcf|xlsx?)$/)
export const TEXT_LISTS = LISTS.filter(({ name }) => !name.includes('.xls')).map(({ bytes }) => String(bytes))
const REPLIES = cellsOf('test/cases/replies.tsv')
const YAML = ['docs/settings.md', 'docs/messages.md']
  .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(/```yaml\n([^`]+)```/g)])
  .map(([, text]) => text)
const ENV = [readFileSync('.env.example', 'utf8'), 'A="one\ntwo" # note\nexport B=\'x\'\n']

const texts = (real, limit) => ({
  odd: (random) => oddText(random, real),
  huge: (random) => hugeText(random, real, limit),
})

/** Naming what is wrong with the settings is no crash. */
function unlessRefused(read) {
  try {
    read()
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
  }
}

export const PARSERS = {
  phones: {
    ...texts(PHONES, MB),
    read: ({ text }) => ['BR', 'US', 'none'].map((country) => cleanPhone(text, country)),
  },
  replies: {
    ...texts(REPLIES, LONGEST_REPLY),
    read: ({ text }) => [readReply(text), readQuestion(text), whyUnsure(text), isKeyword(text, 'quero')],
  },
  // A longer text goes to another thread.
  'pasted-lists': {
    ...texts([...TEXT_LISTS, ...PHONES], 32 * KB),
    read: ({ text }) => readContacts({ text }, 'BR', NODE_LIMITS),
  },
  'text-files': {
    odd: (random) =>
      oddFile(
        random,
        LISTS.filter(({ name }) => !name.includes('.xls')),
      ),
    read: ({ name, text }) => readContacts({ fileName: name, bytes: text }, 'BR', NODE_LIMITS),
  },
  'settings-file': {
    ...texts(YAML, 32 * KB),
    read: ({ text }) => unlessRefused(() => loadConfig({ YAMPI_WEBHOOK_SECRET: 'a', WHAPI_TOKEN: 'b' }, text)),
  },
  // A text is worded for each message of a page, and for each of its cases through Meta.
  'worded-texts': {
    ...texts(YAML, 8 * KB),
    read: ({ text }) => Array.from({ length: 100 }, () => closeGaps(`${GAP}${text}.`)),
  },
  'env-file': { ...texts(ENV, 32 * KB), read: ({ text }) => unlessRefused(() => readEnvFile(text)) },
}
