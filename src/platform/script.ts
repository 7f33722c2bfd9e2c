// How the classic script finds its files: by script tags, which work from any origin and from disk.
import { settings } from '../settings.ts';
import { loadCurrent } from './chunk.ts';
import { withDeadline } from './deadline.ts';
import { once } from './once.ts';
import { runScript } from './run-script.ts';
import { blobUrl, isSameOrigin } from './script-url.ts';
import type { WorkerPlan } from './worker-plan.ts';

// Read through the prototype: <img name="currentScript"> shadows the document's own property.
export const ownScript = (globalThis.document &&
  Reflect.get(Document.prototype, 'currentScript', document)) as HTMLScriptElement | null;

/** The script is its own worker, which saves a download. src/script.ts fills this in. */
export const inlineWorker = { source: '' };

export function urlOf(path: string): string {
  const base = settings.baseUrl.replace(/([^/])$/, '$1/') || ownScript?.src || '';
  return new URL(path, new URL(base, document.baseURI)).href;
}

export const loadChunk = once((path) => loadCurrent(path, urlOf(`${path}.js`), runScript));
export { loadChunk as importChunk };

/** The page fetches chunks while the worker is still starting. */
export const fetchesForWorker = true;

/**
 * Trying a blob that a content security policy forbids would put an error in the console and in the
 * site's reports. No API tells the policy, but the script's own headers are in the cache.
 */
async function seemsToHavePolicy(): Promise<boolean> {
  if (settings.nonce || document.querySelector('[http-equiv=content-security-policy i]'))
    return true;
  if (!isSameOrigin(ownScript?.src ?? '')) return false;
  const { headers } = await fetch(ownScript!.src, { method: 'HEAD', cache: 'force-cache' });
  return [...headers.keys()].some((name) => name.startsWith('content-security-policy'));
}

export async function planWorker(): Promise<WorkerPlan[]> {
  const file = { url: urlOf('worker.js') };
  const blob = { url: blobUrl(inlineWorker.source), takesSource: true };
  if (!isSameOrigin(file.url)) return [blob];
  const hasPolicy = await withDeadline(seemsToHavePolicy(), file.url).catch(() => true);
  return hasPolicy ? [file, blob] : [blob, file];
}
