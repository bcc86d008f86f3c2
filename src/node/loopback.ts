import { bodyOf, type Service, textOf } from '../services/http/simulation.ts'
import { type Listening, listen } from './listen.ts'

export function onLoopback(service: Service, port = 0): Promise<Listening> {
  return listen(
    (request, response) => {
      const chunks: Buffer[] = []
      request.on('data', (chunk) => chunks.push(chunk))
      request.on('end', async () => {
        const { method = '', url = '', headers } = request
        const body = bodyOf(Buffer.concat(chunks).toString())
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
