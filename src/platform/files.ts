// The files of dist/index.js, which serves Node, server bundles, esbuild and pages with no bundler.
// It spells out no address, so a server's bundle gets no worker and no theme.
import { imports } from 'virtual:imports';

export const hasAssets = false;

/** The build puts this module here. If it is elsewhere, it has been bundled. */
const OWN_PATH = /modules\/files\.js(?:\?.*)?$/;

/** A bundle that is a classic script has no `import.meta.url`. */
const ownUrl: string =
  import.meta.url ?? (globalThis.document?.currentScript as HTMLScriptElement | null)?.src ?? '';

/** A bundle looks for a copy of dist/ in the folder `vermeil` beside it. */
export const addressOf = (path: string): string =>
  (OWN_PATH.test(ownUrl)
    ? ownUrl.replace(OWN_PATH, '')
    : ownUrl.replace(/[^/]*(?:\?.*)?$/, 'vermeil/')) + path;

export const importChunkModule = (path: string): Promise<unknown> => imports[path]();
