// The sites that every program has. docs/performance.md says what more of them would buy.

import { copiesOf } from '@refracto/core'
import { caller, elementWalker, fieldReader, fieldWriter, searcher } from './sites.js'

export const callers = /* @__PURE__ */ copiesOf(16, caller)
export const fieldReaders = /* @__PURE__ */ copiesOf(14, fieldReader)
export const fieldWriters = /* @__PURE__ */ copiesOf(68, fieldWriter)
export const elementWalkers = /* @__PURE__ */ copiesOf(3, elementWalker)
export const searchers = /* @__PURE__ */ copiesOf(3, searcher)
