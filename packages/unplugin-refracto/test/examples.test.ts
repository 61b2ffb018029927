import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../../scripts/project.js'

test('the examples pass their own tests when they are compiled', () => {
  const command = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '--config',
    join(import.meta.dirname, 'examples.config.ts'),
  ]
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: root, encoding: 'utf8' })
  expect(status === 0 || stdout + stderr).toBe(true)
  expect(stdout).not.toContain('the compiler failed')
  expect(new Set(stdout.match(/^compiled .*/gm)).size).toBeGreaterThanOrEqual(5)
})
