import type { BlockResult } from './report.ts';

/** One try at colouring a block. It ends once: with a result, or with none if it is cancelled. */
export class Attempt {
  readonly outcome: Promise<BlockResult | undefined>;
  readonly #controller = new AbortController();
  #settle!: (outcome?: Promise<BlockResult> | BlockResult) => void;

  /** The result is held back until `styled` resolves, so that a caller sees colours. */
  constructor(styled?: Promise<unknown>) {
    this.outcome = new Promise<BlockResult | undefined>((resolve) => {
      this.#settle = resolve;
    }).then(async (result) => {
      if (result) await styled;
      return result;
    });
  }

  /** Aborts when the attempt ends, which stops any work that is left. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  end(result?: BlockResult): void {
    this.#settle(result);
    this.#controller.abort();
  }
}
