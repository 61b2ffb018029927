// The writes to real documents again, in a process where other optics became hot first.

import type { Scenario } from '../scenario.js'
import real from './real.js'

const HOT_OPTICS = 60

export default real.map(({ name, operations: { handwritten, refracto }, ...rest }): Scenario => ({
  ...rest,
  name: name.replace('real', 'after-60'),
  title: `${name}, after ${HOT_OPTICS} other optics have become hot`,
  group: 'after-60',
  hotOptics: HOT_OPTICS,
  // Only an engine has something that other optics can use up.
  operations: { handwritten, ...(refracto && { refracto }) },
}))
