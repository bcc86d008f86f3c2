export const PAGE = '<html><body>502 Bad Gateway</body></html>'

/** A send. Its time-out is far off, unless a test waits for it. */
export const callTo = (url, timeout = 60_000) => ({
  method: 'POST',
  url,
  headers: { authorization: 'Bearer token' },
  body: '{"body":"Olá, Conceição 🎉"}',
  timeout,
})
