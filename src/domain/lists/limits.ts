export type ContactLimits = {
  /** The size of a file, or the length of pasted text. */
  fileBytes: number
  /** An .xls is smaller than that, because it cannot be read a row at a time. */
  xlsBytes: number
  /** What the sheets and strings of an .xlsx inflate to. */
  unpackedBytes: number
  /** Contacts and skipped rows together. */
  rows: number
}

export const MB = 1024 * 1024

export const inMegabytes = (bytes: number) => Number((bytes / MB).toFixed(2))

export const NODE_LIMITS: ContactLimits = {
  fileBytes: 16 * MB,
  xlsBytes: 16 * MB,
  unpackedBytes: 160 * MB,
  rows: 1_500_000,
}

/** Sized for an isolate's 128 MB; docs/contacts.md has the measurements. */
export const WORKERS_LIMITS: ContactLimits = {
  fileBytes: 8 * MB,
  xlsBytes: 2 * MB,
  unpackedBytes: 24 * MB,
  rows: 100_000,
}
