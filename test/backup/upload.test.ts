import fc from 'fast-check'
import { expect, test } from 'vitest'
import { splitUpload } from '../../src/web/http/upload.ts'

test("a form's fields and file come out the same, however the body is cut into chunks", async () => {
  const bytes = fc.uint8Array({ maxLength: 300 }).map((some) => Buffer.concat([some, Buffer.from('\r\n--'), some]))
  const property = fc.asyncProperty(bytes, fc.integer({ min: 1, max: 200 }), async (file, size) => {
    const form = new FormData()
    form.set('form_token', 'abc')
    form.set('replace', 'on')
    form.set('file', new File([file], 'a; name="b".gz'))
    const whole = new Response(form)
    const sent = Buffer.from(await whole.arrayBuffer())
    const chunks = Array.from({ length: Math.ceil(sent.length / size) }, (_, place) =>
      sent.subarray(place * size, (place + 1) * size),
    )
    const init = { method: 'POST', headers: whole.headers, body: ReadableStream.from(chunks), duplex: 'half' }
    const upload = await splitUpload(new Request('http://relay.test', init))
    const read = []
    for await (const chunk of upload.file) read.push(chunk)
    expect([upload.fields.toString(), Buffer.concat(read)]).toEqual(['form_token=abc&replace=on', file])
  })
  await fc.assert(property, { seed: 1, numRuns: 40 })
})
