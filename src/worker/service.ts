// Lexing as a service: the same object answers in the worker and, failing that, on the page.
import type { Lexer } from '../engine/grammar.ts';
import type { Job, Task, TokenPairs } from '../engine/job.ts';
import type * as Guesser from '../languages/guess-from-catalogue.ts';
import { startJob, type Link } from '../platform/link.ts';

/** The next tokens of a text. */
export type Progress = Pick<Job, 'classes' | 'done' | 'missing'> & { pairs: TokenPairs };

interface Running {
  job: Job;
  /** The languages that the job has asked for; `null` for one that does not exist. */
  embedded: Map<string, Lexer | null>;
}

export type Service = ReturnType<typeof createService>;

/** The chunks that a call names must have been loaded. */
export function createService(link: Link) {
  const jobs = new Map<number, Running>();

  function step(id: number, running: Running, amount: number): Progress {
    const { job } = running;
    jobs.delete(id);
    job.advance(amount);
    const { classes, done, missing } = job;
    if (!done) jobs.set(id, running);
    return { pairs: job.take().slice(), classes, done, missing };
  }

  return {
    /** Lexes about `amount` characters of a new job, with the lexer at `path`. */
    begin(id: number, amount: number, path: string, task: Task): Progress {
      const embedded: Running['embedded'] = new Map();
      const job = startJob(link, path, task, (name) => embedded.get(name));
      return step(id, { job, embedded }, amount);
    },
    /** Goes on. If the job is missing a language, `path` is that one's, where it exists. */
    advance(id: number, amount: number, path?: string): Progress {
      const running = jobs.get(id)!;
      const { missing } = running.job;
      if (missing) running.embedded.set(missing, path ? (link(path).default as Lexer) : null);
      return step(id, running, amount);
    },
    cancel: (id: number): boolean => jobs.delete(id),
    guess: (code: string) => (link('guesser') as typeof Guesser).guessFromCatalogue({ code }),
  };
}

/** A service as the page sees it, whichever thread it is on. */
export interface Server {
  load(path: string): Promise<unknown>;
  call<Name extends keyof Service>(
    name: Name,
    ...values: Parameters<Service[Name]>
  ): Promise<ReturnType<Service[Name]>>;
}
