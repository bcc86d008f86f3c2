import { fileURLToPath } from 'node:url'
import { cloudflareTest } from '@cloudflare/vitest-pool-workers'
import { defineConfig } from 'vitest/config'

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

export default defineConfig({
  test: {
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
          cloudflareTest({
            main: 'test/support/drivers/empty-object.ts',
            miniflare: {
              compatibilityDate: '2026-04-26',
              compatibilityFlags: ['nodejs_compat'],
              durableObjects: { OBJECTS: { className: 'EmptyObject', useSQLite: true } },
            },
          }),
        ],
        test: { name: 'workerd', include: ['test/**/*.workerd.ts'], ...patience },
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
