// A chunk is a classic script that leaves an AMD-like pair under a global symbol. That one form
// can be loaded by a script tag, `import()` or `importScripts()`, or passed on as source.
import type { LexerFactory, Vocabulary } from '../languages/names.ts';

export type Exports = Record<string, unknown>;
export type Chunk = [dependencies: string[], factory: (...modules: never[]) => void];

/** What the file `path`.js registered. A symbol, unlike a name, cannot be clobbered by markup. */
export function registered(path: string): Chunk {
  const chunk = (globalThis as Record<symbol, Chunk | undefined>)[Symbol.for(`vermeil/${path}`)];
  if (!chunk) throw new Error(`${path}.js is not a Vermeil chunk`);
  return chunk;
}

export const customChunk = (define: LexerFactory): Chunk => [
  ['exports', 'engine'],
  (exports: Exports, vocabulary: Vocabulary) => (exports.default = define(vocabulary)),
];

/** Remembers what succeeded or is under way, so that only a failure is tried again. */
export function once<Value>(load: (key: string) => Promise<Value>): typeof load {
  const cache = new Map<string, Promise<Value>>();
  return (key) => {
    if (!cache.has(key)) {
      const loading = load(key);
      cache.set(key, loading);
      loading.catch(() => cache.delete(key));
    }
    return cache.get(key)!;
  };
}
