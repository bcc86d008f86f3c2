import { parentPort, workerData } from 'node:worker_threads'
import { NODE_LIMITS } from '../domain/lists/limits.ts'
import type { ContactSource } from '../domain/lists/list.ts'
import { readContacts } from '../domain/lists/read.ts'
import type { Country } from '../domain/phones/clean.ts'

export type Job = { source: ContactSource; country: Country }

const { source, country }: Job = workerData
parentPort?.postMessage(await readContacts(source, country, NODE_LIMITS))
