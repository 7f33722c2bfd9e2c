// How the ES module finds its files. The classic script has script.ts in this file's place.
import { addressOf, hasAssets, importChunkModule } from '#files';
import { settings } from '../settings.ts';
import { isCurrent, loadCurrent, registered, type Chunk } from './chunk.ts';
import { withDeadline } from './deadline.ts';
import { importUrl } from './import-url.ts';
import { runScript } from './run-script.ts';
import { blobUrl, isSameOrigin } from './script-url.ts';
import type { WorkerPlan } from './worker-plan.ts';

/** The address of a file in `dist/`. */
export function urlOf(path: string): string {
  const base = settings.baseUrl.replace(/([^/])$/, '$1/');
  const here = globalThis.document?.baseURI ?? globalThis.location?.href;
  // Some bundlers give an address that is relative to the site's root.
  return new URL(base ? base + path : addressOf(path), here).href;
}

/** `import()` needs CORS, which a CDN that serves a site's bundles may not offer. */
function run(url: string): Promise<unknown> {
  const isElsewhere = globalThis.document && url.startsWith('http') && !isSameOrigin(url);
  return isElsewhere ? runScript(url) : importUrl(url);
}

const loadByAddress = (path: string): Promise<Chunk> =>
  withDeadline(loadCurrent(path, urlOf(`${path}.js`), run), `${path}.js`);

/** Loads a chunk for the string functions, which also run where files have no address. */
export async function importChunk(path: string): Promise<Chunk> {
  if (isCurrent(path)) return registered(path);
  if (!globalThis.document) await importChunkModule(path);
  else if (!settings.baseUrl) {
    // If the bundler's copy fails, the file's own address is tried, and reports the failure.
    const importing = importChunkModule(path).catch(() => {});
    await withDeadline(importing, `${path}.js`);
  }
  return isCurrent(path) ? registered(path) : loadByAddress(path);
}

/**
 * Loads a chunk for the page's blocks. In dist/index.js it does not lead to `importChunk`, or esbuild
 * would paste every lexer into a bundle that only colours a page.
 */
export const loadChunk = hasAssets ? importChunk : loadByAddress;

/** The worker imports chunks by their addresses. */
export const fetchesForWorker = false;

export function planWorker(): WorkerPlan[] {
  const url = urlOf('worker.js');
  // A development server may add imports to the worker's file, so it is started as a module.
  if (isSameOrigin(url)) return [{ url, options: { type: 'module' } }];
  return [{ url: blobUrl(`import(${JSON.stringify(url)}).catch(reportError)`) }];
}
