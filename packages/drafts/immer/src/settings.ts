/** Which objects are copied with their non-enumerable fields: all, none, or those that have a class. */
export type StrictMode = boolean | 'class_only'

export interface Settings {
  autoFreeze: boolean
  strictCopy: StrictMode
  /** Whether drafts are also looked for under symbols and in non-enumerable fields. */
  strictIteration: boolean
}

export const defaultSettings = (): Settings => ({
  autoFreeze: true,
  strictCopy: false,
  strictIteration: false,
})

/** Those of the functions that are not an `Immer`'s. */
export const sharedSettings: Settings = /* @__PURE__ */ defaultSettings()
