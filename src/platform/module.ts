// How the ES module finds its files. The classic script has script.ts in this file's place.
import { imports, urls } from 'virtual:files';
import { settings } from '../settings.ts';
import { isCurrent, loadCurrent, registered, type Chunk } from './chunk.ts';
import { withDeadline } from './deadline.ts';
import { importUrl } from './import-url.ts';
import { blobUrl, isSameOrigin } from './script-url.ts';
import type { WorkerPlan } from './worker-plan.ts';

/** The address of a file in `dist/`. */
export function urlOf(path: string): string {
  const base = settings.baseUrl.replace(/([^/])$/, '$1/');
  // Some bundlers give an address that is relative to the site's root.
  return new URL(base ? base + path : (urls[path]?.().href ?? path), document.baseURI).href;
}

async function loadOnPage(path: string): Promise<Chunk> {
  // If the bundler's copy fails, the file's own address is tried, and reports the failure.
  if (!settings.baseUrl) await imports[path]().catch(() => {});
  return loadCurrent(path, urlOf(`${path}.js`), importUrl);
}

/** Loads a chunk on this thread. */
export async function loadChunk(path: string): Promise<Chunk> {
  if (globalThis.document) return withDeadline(loadOnPage(path), `${path}.js`);
  if (!isCurrent(path)) await imports[path]();
  return registered(path);
}

/** The worker imports chunks by their addresses. */
export const fetchesForWorker = false;

export async function planWorker(): Promise<WorkerPlan[]> {
  const url = urlOf('worker.js');
  // A development server may add imports to the worker's file, so it is started as a module.
  if (isSameOrigin(url)) return [{ url, options: { type: 'module' } }];
  return [{ url: blobUrl(`import(${JSON.stringify(url)}).catch(reportError)`) }];
}
