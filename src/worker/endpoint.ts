// What the worker offers the page.
import { expose } from 'comlink';
import { BUILD } from 'virtual:build';
import type { LexerFactory } from '../languages/names.ts';
import { customChunk, loadCurrent, registered, type Chunk } from '../platform/chunk.ts';
import { importUrl } from '../platform/import-url.ts';
import { createLinker, dependenciesOf } from '../platform/link.ts';
import { blobUrl, trusted } from '../platform/script-url.ts';
import { createService } from './service.ts';

declare function importScripts(url: string): void;

export type Endpoint = typeof endpoint;

/** Where a chunk or a site's own lexer is: at an address, or in the source of an expression. */
export type Whereabouts = { url: string } | Source;

interface Source {
  source: string;
  /** See `WorkerPlan`. */
  isFree?: boolean;
}

const link = createLinker(registered);

function register(path: string, chunk: Chunk): void {
  Reflect.set(globalThis, Symbol.for(`vermeil/${path}`), chunk);
}

/** Gives an expression's value without `eval`, which more policies forbid. */
async function evaluate({ source, isFree }: Source): Promise<unknown> {
  const script = `self.evaluated=${source}`;
  // WebKit reads no blob in the worker of a page on disk, and logs an error for each try.
  const isOnDisk = !location.href.includes('http');
  // Unlike a blob, `data:` is read with no trip to the browser's own process. Few policies allow it.
  const url =
    isFree || isOnDisk ? `data:text/javascript,${encodeURIComponent(script)}` : blobUrl(script);
  try {
    importScripts(trusted(url));
  } catch {
    // A module has no importScripts(), and a policy may allow a blob but no `data:`.
    return (await importUrl(blobUrl(`export default ${source}`))).default;
  }
  return Reflect.get(globalThis, 'evaluated');
}

const endpoint = {
  ...createService(link),
  /** Returns the paths of the chunks that this one builds on. */
  async install(path: string, where: Whereabouts): Promise<string[]> {
    if ('url' in where) await loadCurrent(path, where.url, importUrl);
    else register(path, (await evaluate(where)) as Chunk);
    return dependenciesOf(path, registered(path));
  },
  /** Runs the `define` of a site's own lexer. The engine must be here. */
  async define(path: string, where: Whereabouts): Promise<void> {
    const define = 'url' in where ? (await importUrl(where.url)).default : await evaluate(where);
    register(path, customChunk(define as LexerFactory));
    link(path);
  },
};

export function serve(): void {
  expose(endpoint);
  postMessage(BUILD);
}
