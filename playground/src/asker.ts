import type { Answer, Question } from './messages.js'

const BROKEN: Answer = {
  texts: { 'document-problem': 'The page’s worker has stopped. Load the page again.' },
}

/** Keeps one question out at a time. What is typed meanwhile makes its answer stale, and is asked next. */
export class Asker {
  readonly #worker = new Worker('answer-worker.js')
  readonly #waiting: ((answer: Answer) => void)[] = []
  #status: 'idle' | 'waiting' | 'stale' = 'idle'
  #answer: Answer = { texts: {} }

  constructor(
    private readonly question: () => Question,
    private readonly show: (answer: Answer) => void,
  ) {
    this.#worker.addEventListener('error', () => this.#settle(BROKEN))
    this.#worker.addEventListener('message', ({ data }) => {
      if (this.#status === 'stale') this.#send()
      else this.#settle(data)
    })
  }

  ask(): void {
    if (this.#status === 'idle') this.#send()
    else this.#status = 'stale'
  }

  /** The answer to what is on the page now, and never an earlier one. */
  async latest(): Promise<Answer> {
    return this.#status === 'idle' ? this.#answer : new Promise((resolve) => this.#waiting.push(resolve))
  }

  #send(): void {
    this.#status = 'waiting'
    this.#worker.postMessage(this.question())
  }

  #settle(answer: Answer): void {
    this.#status = 'idle'
    this.#answer = answer
    this.show(answer)
    for (const resolve of this.#waiting.splice(0)) resolve(answer)
  }
}
