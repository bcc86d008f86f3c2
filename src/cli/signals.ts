/** Resolves at the first SIGTERM or SIGINT. Later ones are ignored, as npm passes on what the terminal also sends. */
export const untilStopped = (): Promise<string> =>
  new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, resolve)
  })
