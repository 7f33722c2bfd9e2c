// Lexing as a service: the same object answers in the worker and, failing that, on the page.
import type { Lexer } from '../engine/grammar.ts';
import type { Job, Task, TokenPairs } from '../engine/job.ts';
import type { Exports } from '../platform/chunk.ts';
import { startJob } from '../platform/link.ts';

export type Progress = Pick<Job, 'classes' | 'done' | 'missing'> & { pairs: TokenPairs };

type Running = [Job, embedded: Map<string, Lexer | null>];

export type Service = ReturnType<typeof createService>;

export function createService(link: (path: string) => Exports) {
  const jobs = new Map<number, Running>();
  return {
    /**
     * The first call for a job has its task and the path of its lexer. After a reply that names a
     * missing language, the next has the path of that one, if there is one.
     */
    advance(id: number, amount: number, path?: string, task?: Task): Progress {
      const [job, embedded]: Running = jobs.get(id) ?? [
        startJob(link, path!, task!, (name): Lexer | null | undefined => embedded.get(name)),
        new Map(),
      ];
      jobs.delete(id);
      if (job.missing) embedded.set(job.missing, path ? (link(path).default as Lexer) : null);
      job.advance(amount);
      const { classes, done, missing } = job;
      if (!done) jobs.set(id, [job, embedded]);
      return { pairs: job.take().slice(), classes, done, missing };
    },
    cancel: (id: number): boolean => jobs.delete(id),
  };
}
