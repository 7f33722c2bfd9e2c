import type { Lexer } from '../engine/grammar.ts';
import type { Finder, Job, Starter, Task } from '../engine/job.ts';
import type { Chunk, Exports } from './chunk.ts';

const pathOf = (dependency: string): string => dependency.replace('./', 'lexers/');

/** The paths of the chunks that one builds on. */
export const dependenciesOf = ([dependencies]: Chunk): string[] =>
  dependencies.filter((name) => name !== 'exports').map(pathOf);

/** Returns a function that runs a chunk, once, and gives its exports. */
export function createLinker(chunkAt: (path: string) => Chunk): (path: string) => Exports {
  const linked = new Map<string, Exports>();
  return function link(path) {
    if (!linked.has(path)) {
      const [dependencies, factory] = chunkAt(path);
      const exports = {};
      const modules = dependencies.map((name) =>
        name === 'exports' ? exports : link(pathOf(name)),
      );
      factory(...(modules as never[]));
      linked.set(path, exports);
    }
    return linked.get(path)!;
  };
}

/** Starts the scanner at `path` or, if that is a lexer, the engine on it. */
export function startJob(
  link: (path: string) => Exports,
  path: string,
  task: Task,
  find: Finder,
): Job {
  const { start } = link(path.startsWith('scanners/') ? path : 'engine') as { start: Starter };
  return start(task, link(path).default as Lexer, find);
}
