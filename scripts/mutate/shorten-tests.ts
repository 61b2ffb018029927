// A mutant runs every test that reaches it. So the few that take seconds are left out, and properties get few runs.

import type fc from 'fast-check'
import { beforeEach, vi } from 'vitest'

beforeEach(({ task, skip }) => skip(/\d,000|million|whole conformance|flood|keeps the laws/.test(task.name)))

vi.mock('fast-check', async (importOriginal) => {
  const original = (await importOriginal<{ default: typeof fc }>()).default
  const assert = (property: fc.IProperty<unknown>, options?: fc.Parameters<unknown>): void =>
    original.assert(property, {
      ...options,
      numRuns: Math.ceil((options?.numRuns ?? 100) / 8),
      endOnFailure: true,
    })
  return { default: { ...original, assert } }
})
