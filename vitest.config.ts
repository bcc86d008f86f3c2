import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { cloudflareTest } from '@cloudflare/vitest-pool-workers'
import { defineConfig } from 'vitest/config'
import { BaseSequencer } from 'vitest/node'

Object.assign(process.env, {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
})

// Many tests wait on a process of their own, so there are more workers than a small machine has cores.
const patience = { testTimeout: 120_000, hookTimeout: 120_000, maxWorkers: 3 }

// test/behaviour is one suite, run on each driver: `#driver` stands for the project's.
const BEHAVIOUR = 'test/behaviour/**/*.test.ts'
const on = (driver) => ({
  alias: { '#driver': fileURLToPath(new URL(`test/support/drivers/${driver}.ts`, import.meta.url)) },
})

/** The suite on workerd is one long file. Started last, it would run alone and leave the other cores idle. */
class WorkerdFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ project }) => (project.name === 'workerd' ? 0 : 1)
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b))
  }
}

/** saxes is published with a map of sources that it leaves out, and Vite warns of that. */
const saxesWithoutMap = {
  name: 'saxes-without-map',
  load: (id) => (id.endsWith('/saxes/saxes.js') ? readFileSync(id, 'utf8').replace(/^\/\/# source.*/m, '') : null),
}

export default defineConfig({
  test: {
    sequence: { sequencer: WorkerdFirst },
    projects: [
      {
        resolve: on('sqlite'),
        test: {
          name: 'node',
          isolate: false,
          include: ['test/**/*.test.ts'],
          exclude: ['test/{postgres,browser}/**'],
          ...patience,
        },
      },
      {
        resolve: on('object'),
        plugins: [
          saxesWithoutMap,
          cloudflareTest({
            main: 'test/support/drivers/empty-object.ts',
            miniflare: {
              compatibilityDate: '2026-04-26',
              // The pool hangs up without waiting for a reply to its close, and workerd would log the one it cannot send.
              compatibilityFlags: ['nodejs_compat', 'web_socket_manual_reply_to_close'],
              durableObjects: { OBJECTS: { className: 'EmptyObject', useSQLite: true } },
            },
          }),
        ],
        test: { name: 'workerd', include: ['test/behaviour/all.workerd.ts'], ...patience },
      },
      {
        resolve: on('postgres'),
        test: {
          name: 'postgres',
          isolate: false,
          include: [BEHAVIOUR, 'test/postgres/**/*.test.ts'],
          globalSetup: 'test/support/postgres-setup.ts',
          ...patience,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/chromium.ts',
          ...patience,
        },
      },
    ],
  },
})
