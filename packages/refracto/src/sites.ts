// Importing this adds sites for hundreds of hot optics and batches. It changes only speed.

import { addSites } from '@refracto/closure'
import { addBatchSites } from '@refracto/functions'

addSites()
addBatchSites()
