// oxlint-disable-next-line import/no-unassigned-import -- it has no exports
import 'refracto/sites'
import * as engine from 'refracto'
import { adaptEngine } from './engine.js'

export const { library, exercise } = adaptEngine(engine)
