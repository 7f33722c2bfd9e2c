// The chunks of this thread, for the string functions and for pages that have no worker.
import { loadChunk } from '#platform';
import * as engine from '../engine/index.ts';
import { customChunk, once, type Chunk, type Exports } from '../platform/chunk.ts';
import { importUrl } from '../platform/import-url.ts';
import { createLinker, dependenciesOf } from '../platform/link.ts';
import { customSources, type LexerFactory } from './names.ts';

/** Chunks whose dependencies are here too. */
export const chunks = new Map<string, Chunk>([
  ['engine', [['exports'], (exports: Exports) => Object.assign(exports, engine)]],
]);

export const link = createLinker((path) => chunks.get(path)!);

async function fetchChunk(path: string): Promise<Chunk> {
  const source = customSources.get(path);
  if (!source) return loadChunk(path);
  return customChunk(
    typeof source === 'string' ? ((await importUrl(source)).default as LexerFactory) : source,
  );
}

export const load: (path: string) => Promise<void> = once(async (path) => {
  if (chunks.has(path)) return;
  const chunk = await fetchChunk(path);
  await Promise.all(dependenciesOf(chunk).map(load));
  chunks.set(path, chunk);
});
