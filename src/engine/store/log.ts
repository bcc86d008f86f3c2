import { maskPhones } from '../../domain/phones/mask.ts'

export type Level = 'info' | 'warn' | 'error'
export type Log = (level: Level, message: string, details?: object) => void

/** An error for the log or for staff. A library's message may quote a phone. */
export const errorText = (error: unknown): string => maskPhones(error instanceof Error ? error.message : String(error))

export const jsonLine = (level: Level, message: string, details?: object): string =>
  JSON.stringify({ time: new Date().toISOString(), level, message, ...details })
