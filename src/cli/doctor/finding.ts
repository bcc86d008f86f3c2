/** `text` says how to mend what is not ok. */
export interface Finding {
  verdict: 'ok' | 'warn' | 'FAIL'
  topic: string
  text: string
}

export const findingsOn = (topic: string) => ({
  ok: (text: string): Finding => ({ verdict: 'ok', topic, text }),
  warn: (text: string): Finding => ({ verdict: 'warn', topic, text }),
  fail: (text: string): Finding => ({ verdict: 'FAIL', topic, text }),
})
