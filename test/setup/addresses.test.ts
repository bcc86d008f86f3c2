import { expect, test } from 'vitest'
import { isPrivate, readRelayAddress } from '../../src/domain/addresses.ts'

test.for([
  ['localhost:3000', true],
  ['127.1', true],
  ['[::1]', true],
  ['192.168.0.10', true],
  ['172.20.0.2', true],
  ['relay', true],
  ['relay.local', true],
  ['172.32.0.1', false],
  ['10.example.com', false],
  ['localhost.example.com', false],
])('%s is private: %s', ([host, expected]) => expect(isPrivate(`http://${host}`)).toBe(expected))

test.for([
  ['https://relay.example/', 'https://relay.example'],
  ['https://relay.example/admin/stores/a?done=x', 'https://relay.example'],
  ['https://ana:secret@example.com/relay/webhook/yampi/a', 'https://example.com/relay'],
  ['https://admin.example/administracao', 'https://admin.example/administracao'],
  ['relay.example', null],
  ['ftp://relay.example', null],
])('the address in %s is %s', ([typed, expected]) => expect(readRelayAddress(typed)).toBe(expected))
