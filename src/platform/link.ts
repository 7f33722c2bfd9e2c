// The one linker: for lexers, in the worker and on the page, and for the parts of the classic script.
import type { Lexer } from '../engine/grammar.ts';
import type { Finder, Job, Starter, Task } from '../engine/job.ts';
import type { Chunk, Exports } from './chunk.ts';
import { once } from './once.ts';

export type Link = (path: string) => Exports;

/** `./c` in `lexers/cpp` is `lexers/c`, and `../vermeil` in a part is `vermeil`. */
const resolve = (name: string, from: string): string =>
  name.startsWith('./') ? from.replace(/[^/]*$/, name.slice(2)) : name.replace('../', '');

/** The paths of the chunks that one builds on. */
export const dependenciesOf = (path: string, [names]: Chunk): string[] =>
  names.filter((name) => name !== 'exports').map((name) => resolve(name, path));

/** Returns a function that runs a chunk, once, and gives its exports. */
export function createLinker(
  chunkAt: (path: string) => Chunk,
  linked = new Map<string, Exports>(),
): Link {
  return function link(path) {
    if (!linked.has(path)) {
      const [names, factory] = chunkAt(path);
      const exports = {};
      const modules = names.map((name) =>
        name === 'exports' ? exports : link(resolve(name, path)),
      );
      factory(...(modules as never[]));
      linked.set(path, exports);
    }
    return linked.get(path)!;
  };
}

/** A linker that can fetch chunks. `builtIn` has the modules that need no file. */
export function createLibrary(
  fetchChunk: (path: string) => Promise<Chunk>,
  builtIn: Record<string, object>,
) {
  const chunks = new Map<string, Chunk>();
  const linked = new Map(Object.entries(builtIn as Record<string, Exports>));
  const has = (path: string) => chunks.has(path) || linked.has(path);
  /** Fetches a chunk and those that it builds on, so that it can be linked. */
  const load: (path: string) => Promise<void> = once(async (path) => {
    if (has(path)) return;
    const chunk = await fetchChunk(path);
    await Promise.all(dependenciesOf(path, chunk).map(load));
    chunks.set(path, chunk);
  });
  return { has, load, link: createLinker((path) => chunks.get(path)!, linked) };
}

/** Starts the scanner at `path` or, if that is a lexer, the engine on it. */
export function startJob(link: Link, path: string, task: Task, find: Finder): Job {
  const { start } = link(path.startsWith('scanners/') ? path : 'engine') as { start: Starter };
  return start(task, link(path).default as Lexer, find);
}
