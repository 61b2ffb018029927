// The user's work, kept in the browser across a reload. A document may be larger than localStorage takes.

import type { FileFormat } from './files.js'
import type { Question } from './messages.js'

export interface Work extends Question {
  readonly fileName: string
  readonly format: FileFormat
  /** Which sample the document is, or `''` for one of the user's own. */
  readonly sample: string
}

const [STORE, KEY] = ['work', 'latest']

const resultOf = <Result>(request: IDBRequest<Result>): Promise<Result> =>
  new Promise((resolve, reject) => {
    request.addEventListener('success', () => resolve(request.result))
    request.addEventListener('error', () => reject(request.error))
  })

let database: Promise<IDBDatabase> | undefined

async function store(mode: IDBTransactionMode): Promise<IDBObjectStore> {
  if (!database) {
    const request = indexedDB.open('refracto playground')
    request.addEventListener('upgradeneeded', () => request.result.createObjectStore(STORE))
    database = resultOf(request)
  }
  return (await database).transaction(STORE, mode).objectStore(STORE)
}

/** Where the browser allows no storage, there is nothing to go on with. */
export const savedWork = (): Promise<Work | undefined> =>
  store('readonly')
    .then((all) => resultOf<Work | undefined>(all.get(KEY)))
    .catch(() => undefined)

export async function saveWork(work: Work): Promise<void> {
  const all = await store('readwrite')
  const request = all.put(work, KEY)
  // A reload may follow at once.
  all.transaction.commit()
  await resultOf(request)
}
