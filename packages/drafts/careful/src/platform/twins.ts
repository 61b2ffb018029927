// Native code cannot see through a Proxy. So for a platform object, a recipe is given a real one: a twin, which must
// be as it was when the recipe ends, or the value itself, where nothing can change it.

import { type Fields, isAccessor, isOptic, isSame, tagOf } from '@refracto/core'
import { isSameList } from '../drafts/contents.js'
import { refuse } from '../drafts/rules.js'

/** A twin, and whether it still agrees with its origin in what its fields do not show. */
type Twin = readonly [twin: object, isIntact: () => boolean]

/** Gives the twin of a buffer, which all views of that buffer share. */
export type BufferOf = (buffer: ArrayBufferLike) => ArrayBufferLike

export type MakeTwin = (origin: never, bufferOf: BufferOf) => Twin

type Constructor = new (
  ...given: unknown[]
) => Iterable<[string, unknown]> & { append(...entry: unknown[]): void }

const UNCHANGEABLE =
  /^(Blob|File|Promise|CryptoKey|Number|String|Boolean|BigInt|Symbol|Temporal\..*|Intl\..*)$/

const timeOf = (date: Date): number => Date.prototype.getTime.call(date)

function ofDate(origin: Date): Twin {
  const twin = new Date(timeOf(origin))
  return [twin, () => isSame(timeOf(twin), timeOf(origin))]
}

/** Matching moves `lastIndex`, which is no change of the recipe's. */
function ofPattern(origin: RegExp): Twin {
  const twin = new RegExp(origin)
  const indices = new Set([(twin.lastIndex = origin.lastIndex)])
  function exec(this: RegExp, text: string): unknown {
    const match = origin.exec.call(this, text)
    indices.add(this.lastIndex).add(0)
    return match
  }
  if (origin.global || origin.sticky) Object.defineProperty(twin, 'exec', { value: exec })
  return [twin, () => String(twin) === String(origin) && indices.has(twin.lastIndex)]
}

function ofBuffer(origin: ArrayBufferLike): Twin {
  const { byteLength, resizable, growable, maxByteLength } = origin as ArrayBuffer & Fields
  const Class = (globalThis as Fields)[tagOf(origin)] as new (length: number, options?: object) => ArrayBuffer
  const twin = new Class(byteLength, resizable || growable ? { maxByteLength } : undefined)
  // A buffer that was transferred has no length, and no view can be made of it.
  if (!byteLength) return [twin, () => twin.byteLength === 0]
  // The origin may change meanwhile: Node's Buffers share a pool.
  const bytes = new Uint8Array(origin).slice()
  new Uint8Array(twin).set(bytes)
  return [twin, () => twin.byteLength === byteLength && isSameBytes(new Uint8Array(twin), bytes)]
}

function isSameBytes(left: Uint8Array, right: Uint8Array): boolean {
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false
  return true
}

function ofView(origin: Uint8Array, bufferOf: BufferOf): Twin {
  const Class = (globalThis as Fields)[tagOf(origin)] as new (...place: unknown[]) => object
  const length = (origin.length as number | undefined) ?? origin.byteLength
  return [new Class(bufferOf(origin.buffer), origin.byteOffset, length), () => true]
}

function ofError(origin: Error): Twin {
  const twin = new Error()
  for (const key of Reflect.ownKeys(twin)) Reflect.deleteProperty(twin, key)
  // Its class's getters may need state that only the origin has.
  for (let owner = Reflect.getPrototypeOf(origin); owner; owner = Reflect.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner).filter((name) => isAccessor(origin, name))) {
      Object.defineProperty(twin, key, {
        get: () => Reflect.get(origin, key),
        set() {
          refuse(origin)
        },
        configurable: true,
      })
    }
  }
  return [twin, () => true]
}

/** The platform's own class of a value, in the value's realm: the one that gives it its tag. */
function platformClassOf(origin: object): Constructor {
  let owner = origin
  while (!Object.hasOwn(owner, Symbol.toStringTag)) owner = Object.getPrototypeOf(owner)
  return owner.constructor as Constructor
}

function ofUrl(origin: { href: string }): Twin {
  const twin: object = new (platformClassOf(origin))(origin.href)
  return [twin, () => Reflect.get(twin, 'href') === origin.href]
}

function ofPairs(origin: Iterable<[string, unknown]>): Twin {
  const twin = new (platformClassOf(origin))()
  for (const entry of origin) twin.append(...entry)
  const before = [...twin].flat()
  return [twin, () => isSameList([...twin].flat(), before)]
}

const BY_TAG: Partial<Record<string, MakeTwin>> = {
  ArrayBuffer: ofBuffer,
  Date: ofDate,
  DOMException: ofError,
  Error: ofError,
  FormData: ofPairs,
  Headers: ofPairs,
  RegExp: ofPattern,
  SharedArrayBuffer: ofBuffer,
  URL: ofUrl,
  URLSearchParams: ofPairs,
}

const itself = (origin: object): Twin => [origin, () => true]

/** How to make a platform object's twin, if it can have one. */
export function twinMakerFor(origin: object): MakeTwin | undefined {
  const tag = tagOf(origin)
  if (ArrayBuffer.isView(origin)) return ofView
  return UNCHANGEABLE.test(tag) || origin instanceof Promise || (tag !== 'Object' && isOptic(origin))
    ? itself
    : BY_TAG[tag]
}
