// One chunk a language, in the form that src/platform/chunk.ts describes.
import { readFile } from 'node:fs/promises';
import { dirname, resolve, sep } from 'node:path';
import type { Plugin } from 'rollup';
import { projectPath } from '../lexer-sources.ts';

const ENGINE = { id: 'engine', external: true };

/** Leaves out what the catalogue has, and marks the lexer as src/engine/vetted.ts describes. */
const asShipped = (source: string): string =>
  source
    .replace('export const meta', 'const meta')
    .replace(/^export default /m, 'const shipped = ') +
  `import { vetted } from '${ENGINE.id}';\nexport default vetted(shipped);\n`;

export const lexerChunks = (): Plugin => ({
  name: 'lexer-chunks',
  resolveId(source, importer) {
    if (!importer) return;
    if (source === ENGINE.id) return ENGINE;
    const [importerPath, owner = importerPath] = importer.split('?');
    const path = resolve(dirname(importerPath), source);
    if (path === projectPath('src/engine/vocabulary.ts')) return ENGINE;
    // Each lexer gets its own copy of the common pieces it uses, which saves a request.
    return path.startsWith(projectPath('lexers/common') + sep) ? `${path}?${owner}` : path;
  },
  async load(id) {
    const source = await readFile(id.split('?')[0], 'utf8');
    const isLanguage = dirname(id) === projectPath('lexers');
    return isLanguage ? asShipped(source) : source;
  },
});
