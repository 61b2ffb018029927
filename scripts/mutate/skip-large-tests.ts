// For `npm run mutate`. Each mutant runs every test that reaches it, so the few that take seconds are left out.

import { beforeEach } from 'vitest'

beforeEach(({ task, skip }) => skip(/\d,000|million|whole conformance|flood/.test(task.name)))
