// One chunk a language, in the form that src/platform/chunk.ts describes.
import { readFile } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import type { Plugin } from 'rollup';
import { projectPath } from '../lexer-sources.ts';

export const lexerChunks = (): Plugin => ({
  name: 'lexer-chunks',
  resolveId(source, importer) {
    if (!importer) return;
    const [importerPath, owner = importerPath] = importer.split('?');
    const path = resolve(dirname(importerPath), source);
    if (path === projectPath('src/engine/vocabulary.ts')) return { id: 'engine', external: true };
    // Each lexer gets its own copy of the common pieces it uses, which saves a request.
    return path.startsWith(projectPath('lexers/common') + sep) ? `${path}?${owner}` : path;
  },
  async load(id) {
    const source = await readFile(id.split('?')[0], 'utf8');
    return source.replace('export const meta', 'const meta');
  },
});
