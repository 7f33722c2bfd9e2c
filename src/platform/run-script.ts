import { settings } from '../settings.ts';
import { withDeadline } from './deadline.ts';
import { importUrl } from './import-url.ts';
import { trusted } from './script-url.ts';

/** Runs a file by a script tag, which works from any origin and from disk. */
export function runScript(url: string): Promise<unknown> {
  const script = document.createElement('script');
  const running = new Promise((resolve, reject) => {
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
  });
  return withDeadline(running, url).finally(() => script.remove());
}
