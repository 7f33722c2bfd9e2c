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

async function allFacts() {
  facts ??= readFacts();
  return Object.entries(await facts);
}

/** Word lists in lexers/data, which are chunks of their own. */
export const dataChunks = (): string[] =>
  (existsSync(projectPath('lexers/data')) ? readdirSync(projectPath('lexers/data')) : []).map(
    (file) => file.slice(0, -3),
  );

async function catalogueModule(): Promise<string> {
  const catalogue = packCatalogue(Object.fromEntries(await allFacts()));
  return `export const catalogue = ${JSON.stringify(catalogue)};`;
}

async function factsModule(omitted: (keyof Meta)[] = []): Promise<string> {
  const sourceOf = (value: unknown) => (value instanceof RegExp ? value : JSON.stringify(value));
  const entries = (await allFacts()).map(([name, meta]) => {
    const fields = (Object.keys(meta) as (keyof Meta)[])
      .filter((key) => !omitted.includes(key))
      .map((key) => `${key}: ${sourceOf(meta[key])}`);
    return `${JSON.stringify(name)}: {${fields}}`;
  });
  return `export const facts = {${entries.join(',\n')}};`;
}

const chunkPaths = (): string[] => [
  'scanners/json',
  'guesser',
  ...[...chosenLexers(), ...dataChunks()].map((name) => `lexers/${name}`),
];

// The two tables are written one folder below dist/, hence `../`.
async function importsModule(): Promise<string> {
  const imports = chunkPaths().map((path) => `'${path}': () => import('../${path}.js')`);
  return `export const imports = {${imports}};`;
}

async function urlsModule(): Promise<string> {
  const scripts = ['worker', 'engine', ...chunkPaths()].map((path) => `${path}.js`);
  const styles = Object.keys(themes).map((name) => `themes/${name}.css`);
  // Without the query, Vite would paste every small file into the bundle as a data URL.
  const urls = [...scripts, ...styles].map(
    (path) => `'${path}': () => new URL('../${path}?no-inline', import.meta.url)`,
  );
  return `export const urls = {${urls}};`;
}

const generators: Record<string, () => Promise<string>> = {
  'virtual:build': async () => `export const BUILD = '${buildId()}';`,
  'virtual:token-classes': async () =>
    `export const tokenClasses = '${tokenClasses.join(' ').trim()}';`,
  'virtual:catalogue': catalogueModule,
  'virtual:facts': factsModule,
  'virtual:guessing-facts': () => factsModule(['title', 'options']),
  'virtual:imports': importsModule,
  'virtual:urls': urlsModule,
};

/** The files in src/platform that `#platform` and `#files` stand for. */
export interface Flavour {
  platform?: 'module' | 'script';
  files?: 'files' | 'files-as-assets';
}

export const virtualModules = ({ platform = 'module', files = 'files' }: Flavour = {}): Plugin => ({
  name: 'virtual-modules',
  resolveId(id, importer) {
    if (id === '#platform') return projectPath(`src/platform/${platform}.ts`);
    if (id === '#files') return projectPath(`src/platform/${files}.ts`);
    if (importer === '\0virtual:imports') return { id, external: 'absolute' };
    return generators[id] && `\0${id}`;
  },
  load: (id) => generators[id.slice(1)]?.(),
});
