// The benchmarks measure the built files, as users get them.
import { pathToFileURL } from 'node:url';
import { projectPath } from '../scripts/lexer-sources.ts';

export const DIST = projectPath('dist');

export const built: typeof import('../src/index.ts') = await import(
  pathToFileURL(projectPath('dist/index.js')).href
);
