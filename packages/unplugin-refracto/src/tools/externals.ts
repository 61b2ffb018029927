/** If a build leaves one of these out of its bundle, it must leave `refracto/compiled` out too. */
export const ENTRIES: readonly string[] = [
  '',
  '/immer',
  '/draft',
  '/closure',
  '/jit',
  '/van-laarhoven',
  '/proxy',
].map((path) => `refracto${path}`)
