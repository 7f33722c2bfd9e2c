// Ends a worker that has stopped answering.
import { startDeadline } from '../platform/deadline.ts';
import { settings } from '../settings.ts';
import { Hang, WorkerEnded, WorkerUnable } from './errors.ts';

export class Watchdog {
  hasFired = false;
  /** How to fail each call that awaits a reply, the oldest first. */
  readonly #waiting = new Set<(error: Error) => void>();
  readonly #endWorker: () => void;
  #cancelDeadline?: () => void;

  constructor(endWorker: () => void) {
    this.#endWorker = endWorker;
  }

  /** Passes on a call's reply, or rejects with one of the errors in errors.ts. */
  watch<Value>(reply: Promise<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.hasFired) return reject(new WorkerEnded());
      this.#waiting.add(reject);
      if (this.#waiting.size === 1) this.#restart();
      reply
        .then(resolve, () => reject(new WorkerUnable()))
        .then(() => {
          this.#waiting.delete(reject);
          this.#restart();
        });
    });
  }

  #restart(): void {
    this.#cancelDeadline?.();
    if (this.#waiting.size) this.#cancelDeadline = startDeadline(() => this.#fire());
  }

  /** The oldest call is either the one at work, or a download that is overdue too. */
  #fire(): void {
    const [failOldest, ...others] = this.#waiting;
    this.hasFired = true;
    this.#endWorker();
    failOldest(new Hang(`the lexer made no progress for ${settings.timeout} ms`));
    for (const fail of others) fail(new WorkerEnded());
  }
}
