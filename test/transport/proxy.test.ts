import dns from 'node:dns'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { createTransport } from '../../src/node/transport.ts'
import { callTo } from './call.ts'

/** A service, and a proxy that leads every tunnel to it. */
async function behindProxy(envOf) {
  const service = await onLoopback(() => ({ status: 200, body: 'reached' }))
  const tunnels = []
  const proxy = createServer().on('connect', ({ url }, socket) => {
    tunnels.push(url)
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    const onward = connect(Number(new URL(service.url).port), '127.0.0.1')
    for (const end of [socket, onward]) end.on('error', () => {})
    socket.pipe(onward).pipe(socket)
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  const { transport, close } = createTransport(envOf(`127.0.0.1:${proxy.address().port}`))
  onTestFinished(() => Promise.all([close(), service.close(), proxy.close()]))
  return { transport, tunnels, service, proxy }
}

test.for(['http://', ''])('HTTP_PROXY, written with "%s", carries all calls but those to loopback', async (scheme) => {
  const { transport, tunnels, service } = await behindProxy((proxy) => ({ HTTP_PROXY: scheme + proxy }))
  for (const url of ['http://whapi.test/health', service.url])
    expect((await transport(callTo(url))).text).toBe('reached')
  expect(tunnels).toEqual(['whapi.test:80'])
})

test('NO_PROXY names the hosts that are called directly', async () => {
  const { transport, tunnels, service } = await behindProxy((proxy) => ({
    http_proxy: proxy,
    NO_PROXY: 'a.test,.inside.test',
  }))
  // Every name leads to the service, so no resolver is asked.
  const lookUp = vi
    .spyOn(dns, 'lookup')
    .mockImplementation((_, __, done) => done(null, [{ address: '127.0.0.1', family: 4 }]))
  onTestFinished(() => lookUp.mockRestore())
  for (const url of [`http://yampi.inside.test:${new URL(service.url).port}`, 'http://whapi.test']) {
    expect((await transport(callTo(url))).text).toBe('reached')
  }
  expect(tunnels).toEqual(['whapi.test:80'])
})

test('a call that the proxy never took is known not to have left', async () => {
  const { transport, proxy } = await behindProxy((address) => ({ HTTP_PROXY: address }))
  await once(proxy.close(), 'close')
  expect(await transport(callTo('http://whapi.test'))).toMatchObject({ status: 'refused' })
})

test('a proxy that is no address is named, without its password', () => {
  expect(() => createTransport({ HTTPS_PROXY: 'ftp://ana:hunter2@proxy' })).toThrow(/^HTTPS_PROXY is not(?!.*hunter2)/)
})
