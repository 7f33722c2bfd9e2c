// Stands in for src/platform/module.ts, whose files exist only after a build.
import * as scanner from '../../src/engine/json-scanner.ts';
import * as guesser from '../../src/languages/guess-from-catalogue.ts';
import { importLexer } from '../../scripts/lexer-sources.ts';

export const requested = [];
export const unreachable = new Set();

export const urlOf = (path) => `https://example.org/${path}`;
export const fetchesForWorker = false;
export const planWorker = () => [];

export { loadChunk as importChunk };

export async function loadChunk(path) {
  requested.push(path);
  if (unreachable.has(path)) throw new Error(`could not load ${path}`);
  const module =
    { 'scanners/json': scanner, guesser }[path] ?? (await importLexer(path.split('/')[1]));
  return [['exports'], (exports) => Object.assign(exports, module)];
}
