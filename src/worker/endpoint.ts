// The worker's entry point.
import { expose } from 'comlink';
import type { LexerFactory } from '../languages/names.ts';
import { customChunk, registered, type Chunk } from '../platform/chunk.ts';
import { importUrl } from '../platform/import-url.ts';
import { createLinker, dependenciesOf } from '../platform/link.ts';
import { blobUrl } from '../platform/script-url.ts';
import { createService } from './service.ts';

declare function importScripts(url: string): void;

export type Endpoint = typeof endpoint;

const chunks = new Map<string, Chunk>();
const link = createLinker((path) => chunks.get(path)!);

const endpoint = {
  ...createService(link),
  /** Loads a chunk from its URL or its source, and returns the paths of those it builds on. */
  async install(path: string, url?: string, source?: string, custom?: boolean): Promise<string[]> {
    const module = url && (await importUrl(url));
    if (source) {
      importScripts(blobUrl(`self[Symbol.for(${JSON.stringify(`vermeil/${path}`)})]=${source}`));
    }
    const value: unknown = module && custom ? module.default : registered(path);
    const chunk = custom ? customChunk(value as LexerFactory) : (value as Chunk);
    chunks.set(path, chunk);
    if (custom) link(path);
    return dependenciesOf(chunk);
  },
};

// A page loads this file too, to read its source when the worker cannot.
if (!globalThis.document) {
  expose(endpoint);
  postMessage(0);
}
