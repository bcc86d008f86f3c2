const LONGEST_WAIT = 500

async function discard(reader: ReadableStreamDefaultReader): Promise<void> {
  const timer = setTimeout(() => reader.cancel().catch(() => {}), LONGEST_WAIT)
  const isDone = () =>
    reader.read().then(
      ({ done }) => done,
      () => true,
    )
  while (!(await isDone()));
  clearTimeout(timer)
}

/**
 * A refusal leaves the body unread, and workerd then breaks a connection on which the next webhook may already be
 * coming. So what is left, and arrives within a moment, is thrown away before the answer.
 */
export async function answerThenDiscard(
  request: Request,
  answer: (request: Request) => Promise<Response>,
): Promise<Response> {
  const reader = request.body?.getReader()
  if (!reader) return answer(request)
  async function pull(controller: ReadableStreamDefaultController): Promise<void> {
    const chunk = await reader?.read()
    if (chunk?.value) controller.enqueue(chunk.value)
    else controller.close()
  }
  const { url, method, headers } = request
  const body = new ReadableStream({ pull }, { highWaterMark: 0 })
  return answer(new Request(url, { method, headers, body })).finally(() => discard(reader))
}
