// How the classic script finds its files: by script tags, which work from any origin and from disk.
import { settings } from '../settings.ts';
import { loadCurrent } from './chunk.ts';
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
 * site's reports. No API tells of a policy, but one from a header makes the browser hide nonces.
 */
function hasPolicy(): boolean {
  const probe = document.createElement('meta');
  probe.setAttribute('nonce', 'x');
  document.head.appendChild(probe).remove();
  return (
    !probe.getAttribute('nonce') ||
    !!document.querySelector('[http-equiv=content-security-policy i]')
  );
}

export function planWorker(): WorkerPlan[] {
  const isFree = !hasPolicy();
  const file = { url: urlOf('worker.js') };
  const blob = { url: blobUrl(inlineWorker.source), takesSource: true, isFree };
  if (!isSameOrigin(file.url)) return [blob];
  return isFree ? [blob, file] : [file, blob];
}
