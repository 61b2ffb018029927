import { applyPatchesBy } from './patches/apply.js'
import type { Patch, PatchListener } from './patches/patch.js'
import { createDraftBy, finishManualDraft, produceBy, produceWithPatchesBy } from './recipe.js'
import { defaultSettings, type Settings, type StrictMode } from './settings.js'
import type { Draft, Finished, Objectish, Signatures } from './types.js'

/**
 * Recipes with settings of their own. Each member does what the function of its name does.
 *
 * @example
 * const { produce } = new Immer({ autoFreeze: false })
 */
export class Immer {
  private readonly settings: Settings = defaultSettings()
  readonly produce = produceBy.bind(undefined, this.settings) as Signatures['produce']
  readonly produceWithPatches = produceWithPatchesBy.bind(
    undefined,
    this.settings,
  ) as Signatures['produceWithPatches']

  constructor(options?: {
    autoFreeze?: boolean
    useStrictShallowCopy?: StrictMode
    useStrictIteration?: boolean
  }) {
    this.setAutoFreeze(options?.autoFreeze ?? true)
    this.setUseStrictShallowCopy(options?.useStrictShallowCopy ?? false)
    this.setUseStrictIteration(options?.useStrictIteration ?? false)
  }

  createDraft<T extends Objectish>(base: T): Draft<T> {
    return createDraftBy(this.settings, base) as Draft<T>
  }

  finishDraft<Drafted>(draft: Drafted, listener?: PatchListener): Finished<Drafted> {
    return finishManualDraft(draft, listener) as Finished<Drafted>
  }

  applyPatches<T extends Objectish>(base: T, patches: readonly Patch[]): T {
    return applyPatchesBy(this.settings, base, patches) as T
  }

  setAutoFreeze(value: boolean): void {
    this.settings.autoFreeze = value
  }

  setUseStrictShallowCopy(value: StrictMode): void {
    this.settings.strictCopy = value
  }

  setUseStrictIteration(value: boolean): void {
    this.settings.strictIteration = value
  }

  shouldUseStrictIteration(): boolean {
    return this.settings.strictIteration
  }
}
