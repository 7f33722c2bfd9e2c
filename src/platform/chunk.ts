// A chunk is a classic script that leaves an AMD-like pair under a global symbol. That one form
// can be loaded by a script tag, `import()` or `importScripts()`, or passed on as source.
import { BUILD } from 'virtual:build';

export type Exports = Record<string, unknown>;
export type Chunk = [dependencies: string[], factory: (...modules: never[]) => void] & {
  /** The id of the build that made the file. */
  build?: string;
};

/** A symbol, unlike a name, cannot be clobbered by markup. */
const chunkAt = (path: string) =>
  (globalThis as Record<symbol, Chunk | undefined>)[Symbol.for(`vermeil/${path}`)];

/** What the file `path`.js registered. */
export function registered(path: string): Chunk {
  const chunk = chunkAt(path);
  if (!chunk) throw new Error(`${path}.js is not a Vermeil chunk`);
  return chunk;
}

/** Whether the chunk is here, and was built together with the running code. */
export const isCurrent = (path: string): boolean => chunkAt(path)?.build === BUILD;

/** The same file at an address that no cache has seen with another build. */
export const pastCaches = (url: string): string =>
  `${url}${url.includes('?') ? '&' : '?'}v=${BUILD}`;

/** Runs a chunk's file unless it is here already, and once more if a cache gave a stale one. */
export async function loadCurrent(
  path: string,
  url: string,
  run: (url: string) => Promise<unknown>,
): Promise<Chunk> {
  if (!isCurrent(path)) await run(url);
  if (registered(path).build !== BUILD) await run(pastCaches(url));
  if (!isCurrent(path)) throw new Error(`${url} is from another build than the script`);
  return registered(path);
}

/** A site's own lexer, whose `define` is given the engine's exports. */
export const customChunk = (define: (vocabulary: never) => unknown): Chunk => [
  ['exports', 'engine'],
  (exports: Exports, vocabulary: never) => Object.assign(exports, { default: define(vocabulary) }),
];
