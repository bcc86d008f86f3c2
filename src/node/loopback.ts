import { parseJson } from '../domain/loose.ts'
import { type Service, textOf } from '../services/http/simulation.ts'
import { type Listening, listen } from './listen.ts'

export function onLoopback(service: Service, port = 0): Promise<Listening> {
  return listen(
    (request, response) => {
      const chunks: Buffer[] = []
      request.on('data', (chunk) => chunks.push(chunk))
      request.on('end', async () => {
        const { method = '', url = '', headers } = request
        const body = chunks.length > 0 ? parseJson(Buffer.concat(chunks).toString()) : undefined
        const answer = await service({ method, url: new URL(url, 'http://simulator'), headers, body })
        if (answer === 'drop') request.socket.destroy()
        else if (answer !== 'hang') {
          response.writeHead(answer.status, { 'content-type': 'application/json', ...answer.headers })
          response.end(textOf(answer.body))
        }
      })
    },
    port,
    '127.0.0.1',
  )
}
