// How the ES module finds its files. The classic script has script.ts in this file's place.
import { imports, urls } from 'virtual:files';
import { settings } from '../settings.ts';
import { registered, type Chunk } from './chunk.ts';
import { importUrl } from './import-url.ts';

/** The address of a file in `dist/`. */
export function urlOf(path: string): string {
  const { baseUrl } = settings;
  if (baseUrl) return new URL(baseUrl.replace(/\/?$/, '/') + path, document.baseURI).href;
  return (urls[path]?.() ?? new URL(path, document.baseURI)).href;
}

/** Loads a lexer's chunk on this thread. */
export async function loadChunk(path: string): Promise<Chunk> {
  const fromUrl = () => importUrl(urlOf(`${path}.js`));
  if (!globalThis.document) await imports[path]();
  else await (settings.baseUrl ? fromUrl() : imports[path]().catch(fromUrl));
  return registered(path);
}

/** Whether a worker made from a blob must be handed the source of each chunk. */
export const handsOverSource = false;

/** What to put in a blob when the worker's file is on another origin. */
export const workerSource = async (): Promise<string> =>
  `import(${JSON.stringify(urlOf('worker.js'))}).catch(reportError)`;
