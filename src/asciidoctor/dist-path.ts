import { fileURLToPath } from 'node:url';

/** A file in dist/. The build puts this module in dist/modules/. */
export const distPath = (file: string): string =>
  fileURLToPath(new URL(`../${file}`, import.meta.url));
