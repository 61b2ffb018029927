// Which JavaScript engine and which build this is, where that decides how to copy.

const has = (object: object, key: string): boolean => key in object

/** Whether this is React Native's engine, which interprets. */
export const isHermes: boolean = /* @__PURE__ */ has(globalThis, 'HermesInternal')

const errorsHave = (key: string): boolean => has(Error(), key)

/** Firefox, whose errors have a `lineNumber`, is fastest by `Object.assign`. */
export const prefersAssign: boolean = /* @__PURE__ */ errorsHave('lineNumber')

/** For Safari and Bun, whose errors have a `line`, and for Hermes, one spread is as good as many. */
export const ignoresShapes: boolean = /* @__PURE__ */ errorsHave('line') || isHermes

type Spreading = (fields: object) => object

const assigns = (spread: Spreading): boolean => !spread(JSON.parse('{"__proto__":null}')).constructor

/** Whether a build has lowered spreads to `Object.assign`, which takes a field named `__proto__` for the prototype. */
export let spreadsAssign: boolean = /* @__PURE__ */ assigns((fields) => ({ ...fields }))

/**
 * Shows refracto what has become of a compiled module's spreads, which may have been lowered though its own were not.
 *
 * @example
 * noteSpreads((fields) => ({ ...fields }))
 */
export function noteSpreads(spread: Spreading): void {
  spreadsAssign ||= assigns(spread)
}
