import type { AnyOptic } from './steps/step.js'

export const PARAMETERS: unique symbol = /* @__PURE__ */ Symbol('parameters')

/** The keys, functions and values that an optic was given, last first. Longer optics share the list of a shorter one. */
export interface ParameterList {
  readonly last: unknown
  readonly earlier: ParameterList | undefined
}

/** An engine is only ever given optics of ours, though their type does not show the list. */
type WithParameters = AnyOptic & { readonly [PARAMETERS]: ParameterList }

/** Gives the function that reads the parameter that has `later` more after it. */
export const parameterReader =
  (later: number) =>
  (optic: AnyOptic): unknown => {
    let list = (optic as WithParameters)[PARAMETERS]
    for (let left = later; left > 0; left--) list = list.earlier as ParameterList
    return list.last
  }
