import { Draft } from '@refracto/kernel'

/** A timer is no data, but a name for something outside. It is handed out itself, so that it can be cleared. */
export class TimerDraft extends Draft {
  protected override handedOut: object = this.origin
}
