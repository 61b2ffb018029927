import { copiesOf } from '@refracto/core'
import { fieldSite } from './site.js'

export const fieldSites = /* @__PURE__ */ copiesOf(9, fieldSite)
