// Which JavaScript engine and which build this is, where that decides how to copy.

const has = (object: object, key: string): boolean => key in object

/** Whether this is React Native's engine, which interprets. */
export const isHermes: boolean = /* @__PURE__ */ has(globalThis, 'HermesInternal')

const errorsHave = (key: string): boolean => has(Error(), key)

/** Firefox, whose errors have a `lineNumber`, is fastest by `Object.assign`. */
export const prefersAssign: boolean = /* @__PURE__ */ errorsHave('lineNumber')

/** For Safari and Bun, whose errors have a `line`, and for Hermes, one spread is as good as many. */
export const ignoresShapes: boolean = /* @__PURE__ */ errorsHave('line') || isHermes

/** Whether a build has lowered spreads to `Object.assign`, which takes a field named `__proto__` for the prototype. */
export const spreadsAssign: boolean = /* @__PURE__ */ (() =>
  !{ ...JSON.parse('{"__proto__":null}') }.constructor)()
