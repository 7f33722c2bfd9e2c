// How the classic script finds its files: by script tags, which work from any origin and from disk.
import { settings } from '../settings.ts';
import { once, registered, type Chunk } from './chunk.ts';
import { importUrl } from './import-url.ts';
import { trusted } from './script-url.ts';

// Read through the prototype: <img name="currentScript"> shadows the document's own property.
export const ownScript = Reflect.get(
  Document.prototype,
  'currentScript',
  document,
) as HTMLScriptElement | null;

export const urlOf = (path: string): string =>
  new URL(
    path,
    new URL(settings.baseUrl.replace(/([^/])$/, '$1/') || ownScript?.src || '', document.baseURI),
  ).href;

export const loadChunk = once(async (path): Promise<Chunk> => {
  const url = urlOf(`${path}.js`);
  const script = document.createElement('script');
  await new Promise((resolve, reject) => {
    script.nonce = settings.nonce;
    script.onload = resolve;
    script.onerror = () => reject(new Error(`could not load ${url}`));
    try {
      script.src = trusted(url);
      document.head.append(script);
    } catch {
      // Trusted Types are required and our policy is not allowed. They do not govern import().
      resolve(importUrl(url));
    }
  }).finally(() => script.remove());
  return registered(path);
});

export const handsOverSource = true;

export const workerSource = async (): Promise<string> => `(${(await loadChunk('worker'))[1]})()`;
