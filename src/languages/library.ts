// A library of lexers, built in and registered, that run on this thread.
import * as engine from '../engine/index.ts';
import { customChunk, type Chunk } from '../platform/chunk.ts';
import { withDeadline } from '../platform/deadline.ts';
import { importUrl } from '../platform/import-url.ts';
import { createLibrary } from '../platform/link.ts';
import { customSources, type LexerFactory } from './names.ts';

export function createLexerLibrary(loadChunk: (path: string) => Promise<Chunk>) {
  async function fetchChunk(path: string): Promise<Chunk> {
    const source = customSources.get(path);
    if (!source) return loadChunk(path);
    if (typeof source !== 'string') return customChunk(source);
    const module = await withDeadline(importUrl(source), source);
    return customChunk(module.default as LexerFactory);
  }
  return createLibrary(fetchChunk, { engine });
}
