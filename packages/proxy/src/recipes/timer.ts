import { Draft } from '../drafts/draft.js'

/** A timer is no data, but a name for something outside. It is handed out itself, so that it can be cleared. */
export class TimerDraft extends Draft {
  protected createStandIn(): object {
    return this.origin
  }

  finish(): void {}
}
