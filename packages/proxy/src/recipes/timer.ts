import { Draft } from '../drafts/draft.js'

/** Whether it is what Node's `setTimeout` or one of its kin returns. In a browser that is a number. */
export const isTimer = (value: object): boolean =>
  'hasRef' in value && ('_onTimeout' in value || '_onImmediate' in value)

/** A timer is no data, but a name for something outside. It is handed out itself, so that it can be cleared. */
export class TimerDraft extends Draft {
  protected createStandIn(): object {
    return this.origin
  }

  finish(): void {}
}
