import { expect, test } from 'vitest'
import { port, withDefaults } from './configuration.js'

test('defaults fill the gaps, and nothing else', () => {
  expect(port.get({})).toBe(8080)
  const filled = withDefaults({ server: { port: 0, tls: { certificate: 'a.pem' } } })
  expect(filled).toEqual({
    server: { port: 0, tls: { certificate: 'a.pem', minVersion: '1.3' } },
    log: { level: 'info' },
  })
  expect(withDefaults(filled)).toBe(filled)
})
