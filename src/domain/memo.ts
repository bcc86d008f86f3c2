const MOST_KEPT = 10_000

/** Remembers the answers to a slow question, such as those that Intl gives, each under a key that stands for it. */
export function memo<Answer>(): (key: string, ask: () => Answer) => Answer {
  const answers = new Map<string, Answer>()
  return (key, ask) => {
    if (answers.size > MOST_KEPT) answers.clear()
    if (!answers.has(key)) answers.set(key, ask())
    return answers.get(key) as Answer
  }
}
