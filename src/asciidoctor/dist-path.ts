import { builtins } from './node-builtins.ts';

/** A file in dist/. The build puts this module in dist/modules/. */
export function distPath(file: string): string {
  const { path, url } = builtins();
  // Given `new URL(file, import.meta.url)`, a bundler would ship all of dist/.
  return path.join(url.fileURLToPath(import.meta.url), '../..', file);
}
