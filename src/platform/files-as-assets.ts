// The files of dist/browser/, which bundlers that copy assets take for a page's bundle.
// The worker and the page load the same copy of a lexer.
import { urls } from 'virtual:urls';

export const hasAssets = true;

export const addressOf = (path: string): string => urls[path]?.().href ?? path;

/**
 * Does nothing in production, where the bundler drops the second copy. Test runners need it, and so
 * does Vite before version 8, whose development server loses a dependency's assets.
 */
export async function importChunkModule(path: string): Promise<void> {
  if (process.env.NODE_ENV !== 'production') {
    const { imports } = await import('virtual:imports');
    await imports[path]();
  }
}
