// Filling in a nested, optional configuration. `orElse` reads a default, and a write through it builds the parents.

import { batch, optic, type Update } from 'refracto'

export interface Configuration {
  server?: { port?: number; tls?: { minVersion?: string; certificate?: string } }
  log?: { level?: 'debug' | 'info' | 'error' }
}

const server = optic<Configuration>().prop('server').orElse({})

export const port = server.prop('port').orElse(8080)
const minTlsVersion = server.prop('tls').orElse({}).prop('minVersion').orElse('1.3')
const logLevel = optic<Configuration>().prop('log').orElse({}).prop('level').orElse('info')

const keep = <Value>(value: Value): Value => value

/** Writing back what was read stores each default, and leaves a complete configuration as it is. */
export const withDefaults: Update<Configuration> = batch(
  port.modify(keep),
  minTlsVersion.modify(keep),
  logLevel.modify(keep),
)
