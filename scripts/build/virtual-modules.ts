// The modules that src/virtual.d.ts declares.
import { existsSync, readdirSync } from 'node:fs';
import type { Plugin } from 'rollup';
import type { Meta } from '../../src/engine/grammar.ts';
import { tokenClasses } from '../../src/engine/tokens.ts';
import { themes } from '../../src/themes/themes.ts';
import { projectPath } from '../lexer-sources.ts';
import { buildId } from './build-id.ts';
import { chosenLexers, packCatalogue, readFacts } from './catalogue.ts';

let facts: Promise<Record<string, Meta>> | undefined;
const allFacts = async () => Object.entries(await (facts ??= readFacts()));

/** Word lists in lexers/data, which are chunks of their own. */
export const dataChunks = (): string[] =>
  (existsSync(projectPath('lexers/data')) ? readdirSync(projectPath('lexers/data')) : []).map(
    (file) => file.slice(0, -3),
  );

async function catalogueModule(): Promise<string> {
  const catalogue = packCatalogue(Object.fromEntries(await allFacts()));
  return `export const catalogue = ${JSON.stringify(catalogue)};`;
}

async function factsModule(): Promise<string> {
  const entries = (await allFacts()).map(
    ([name, { signature, ...rest }]) =>
      `${JSON.stringify(name)}: ${JSON.stringify(rest).slice(0, -1)}${signature ? `, signature: ${signature}` : ''}}`,
  );
  return `export const facts = {${entries.join(',\n')}};`;
}

/** This module is written to dist/modules/, hence `../`. */
async function filesModule(): Promise<string> {
  const lexers = [...chosenLexers(), ...dataChunks()].map((name) => `lexers/${name}`);
  const chunks = ['scanners/json', 'guesser', ...lexers];
  const styles = Object.keys(themes).map((name) => `themes/${name}.css`);
  // Without the query, Vite would paste every small file into the bundle as a data URL.
  const urls = ['worker.js', 'engine.js', ...chunks.map((path) => `${path}.js`), ...styles].map(
    (path) => `'${path}': () => new URL('../${path}?no-inline', import.meta.url)`,
  );
  const imports = chunks.map((path) => `'${path}': () => import('../${path}.js')`);
  return `export const urls = {${urls}};\nexport const imports = {${imports}};`;
}

const generators: Record<string, () => Promise<string>> = {
  'virtual:build': async () => `export const BUILD = '${buildId()}';`,
  'virtual:token-classes': async () =>
    `export const tokenClasses = '${tokenClasses.join(' ').trim()}';`,
  'virtual:catalogue': catalogueModule,
  'virtual:facts': factsModule,
  'virtual:files': filesModule,
};

/** Also gives `#platform` its meaning. */
export const virtualModules = (platform = 'module'): Plugin => ({
  name: 'virtual-modules',
  resolveId(id, importer) {
    if (id === '#platform') return projectPath(`src/platform/${platform}.ts`);
    if (importer === '\0virtual:files') return { id, external: 'absolute' };
    return generators[id] && `\0${id}`;
  },
  load: (id) => generators[id.slice(1)]?.(),
});
