#!/usr/bin/env node
// Each command is loaded when it is asked for, so that `serve` carries none of the others.
import { createRequire } from 'node:module'
import { Option, program } from 'commander'
import { SENDERS } from '../domain/sender.ts'

const { version, description } = createRequire(import.meta.url)('../../package.json') as Record<string, string>
const store = () => new Option('--store <id>', 'the store, when there are several')
const url = () => new Option('--url <url>', "the running relay's address (default: this machine, at PORT)")

program
  .name('yampi-relay')
  .description(description ?? '')
  .version(version ?? '')

program
  .command('serve')
  .description('run the relay')
  .action(async () => (await import('./serve.ts')).serve())

program
  .command('demo')
  .description("play an order's life against a simulator, then show the dashboard")
  .option('--once', 'exit after the chat')
  .addOption(new Option('--sender <name>', 'the one to simulate').choices(SENDERS).default('whapi'))
  .addOption(
    new Option('--setup', 'start empty, to try the guided set-up against the simulators').conflicts(['once', 'sender']),
  )
  .action(async (options) =>
    options.setup ? (await import('./demo/setup.ts')).demoSetup() : (await import('./demo/index.ts')).demo(options),
  )

program
  .command('simulate')
  .description('post a signed sample event to a running relay, which really sends its message')
  .argument('[event]', 'such as order.paid')
  .option('--phone <phone>', "the buyer's phone")
  .option('--file <path>', 'a saved webhook body to post instead, with its dates moved to now')
  .addOption(store())
  .addOption(url())
  .action(async (event, options) => (await import('./simulate.ts')).simulate(event, options))

program
  .command('preview')
  .description('print every message as the settings word it')
  .addOption(store())
  .action(async (options) => (await import('./preview.ts')).preview(options))

program
  .command('connect')
  .description("register the sender's hook and, with API keys, the webhook at Yampi")
  .argument('<url>', "the relay's public address")
  .option('--force', 'move the hooks even to an address that the internet cannot reach')
  .addOption(store())
  .action(async (address, options) => (await import('./connect.ts')).connect(address, options))

program
  .command('doctor')
  .description('check settings, storage, token, channel, both hooks, the running relay and quota')
  .option('--test-alert', 'also post a test to the alert URL')
  .addOption(store())
  .action(async (options) => (await import('./doctor/index.ts')).doctor(options))

program
  .command('contacts')
  .description("print a file's cleaned contacts, or import them into a running relay")
  .argument('<file>', 'csv, txt, xlsx, xls or vcf')
  .option('--phone-column <column>', 'read the phone from this heading or letter')
  .option('--name-column <column>', 'the same for the name, or none')
  .option('--consent-column <column>', 'the same for who accepts marketing, or none')
  .addOption(new Option('--as <consent>', 'import them with this consent').choices(['opted_in', 'opted_out']))
  .option('--country <code>', 'for numbers without a country code')
  .addOption(store())
  .addOption(url())
  .action(async (file, options) => (await import('./contacts.ts')).contacts(file, options))

program
  .command('backup')
  .description('write a whole store to a file, without its secrets and keys')
  .argument('<file>', 'such as store.backup.gz')
  .addOption(store())
  .addOption(url())
  .action(async (file, options) => (await import('./backup.ts')).backup(file, options))

program
  .command('restore')
  .description('restore a backup, which leaves the store paused')
  .argument('<file>', 'a backup from any host')
  .option('--replace', 'go ahead in a store that has messages or consent, if the backup is its own')
  .option('--check', 'only read the file, and say what a restore would do')
  .addOption(store())
  .addOption(url())
  .action(async (file, options) => (await import('./backup.ts')).restore(file, options))

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {})

await program.parseAsync().catch((error: Error) => {
  console.error(error.message)
  process.exit(1)
})
