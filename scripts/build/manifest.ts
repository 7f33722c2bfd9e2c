// Tells the Asciidoctor adapters which files a page needs.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import type { Manifest } from '../../src/asciidoctor/assets.ts';
import { standIns } from '../../src/languages/stand-ins.ts';
import type { Chunk } from '../../src/platform/chunk.ts';
import { settings } from '../../src/settings.ts';
import { themes } from '../../src/themes/themes.ts';
import { readFacts } from './catalogue.ts';
import { embedsOf } from './embedded-languages.ts';

const scriptsIn = (dir: string, folder: string): string[] =>
  readdirSync(join(dir, folder))
    .filter((file) => file.endsWith('.js'))
    .map((file) => `${folder}/${file}`);

/** `starts`, and all that `next` leads to from them. */
function reachable(starts: string[], next: (item: string) => string[]): string[] {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return [...found];
}

/** Runs a chunk, which only registers itself, to see which files in its folder it builds on. */
function dependenciesOf(dir: string, file: string): string[] {
  const key = `Symbol.for(${JSON.stringify(`vermeil/${file.replace(/\.js$/, '')}`)})`;
  const program = `${readFileSync(join(dir, file), 'utf8')}\n;globalThis[${key}]`;
  const [names] = runInNewContext(program) as Chunk;
  return names
    .filter((name) => name.startsWith('./'))
    .map((name) => posix.join(posix.dirname(file), `${name}.js`));
}

/** Returns a function that adds to chunks those that they build on. */
function withDependencies(dir: string): (files: string[]) => string[] {
  const files = [...scriptsIn(dir, 'lexers'), ...scriptsIn(dir, 'parts')];
  const direct = new Map(files.map((file) => [file, dependenciesOf(dir, file)]));
  return (starts) =>
    reachable(starts, (file) => {
      if (!direct.has(file)) throw new Error(`The manifest needs ${file}, which was not built`);
      return direct.get(file)!;
    });
}

export async function createManifest(dir: string): Promise<Manifest> {
  const facts = await readFacts();
  const languages = Object.keys(facts);
  const names = new Map(
    Object.entries(facts).flatMap(([name, { aliases = [] }]) =>
      [name, ...aliases].map((alias) => [alias, name]),
    ),
  );
  const embeds = new Map(languages.map((name) => [name, embedsOf(name)]));
  const withEmbedded = (language: string) =>
    reachable([language], (name) =>
      embeds.get(name)!.candidates.flatMap((word) => names.get(word) ?? []),
    );
  const chunks = withDependencies(dir);
  const scanners = scriptsIn(dir, 'scanners');
  const needsOf = (language: string) => [
    ...chunks(withEmbedded(language).map((name) => `lexers/${name}.js`)),
    ...scanners.filter((file) => file === `scanners/${language}.js`),
  ];
  return {
    runtime: [
      'vermeil.js',
      'worker.js',
      'guesser.js',
      'slides.js',
      'engine.js',
      ...scanners,
      ...scriptsIn(dir, 'parts'),
    ],
    core: [
      'engine.js',
      ...chunks([
        'parts/callouts.js',
        'parts/label.js',
        'parts/overrides.js',
        'parts/site-rules.js',
      ]),
    ],
    fallback: chunks(['parts/local-service.js']),
    features: {
      lines: chunks(['parts/lines.js']),
      copy: chunks(['parts/copy.js']),
      large: chunks(['parts/large.js']),
      steps: ['slides.js'],
    },
    largeLength: settings.largeLength,
    themes: Object.keys(themes),
    names: Object.fromEntries(names),
    standIns: Object.fromEntries([...standIns].filter(([, name]) => names.has(name))),
    needs: Object.fromEntries(languages.map((name) => [name, needsOf(name)])),
    embedding: languages.filter((language) =>
      withEmbedded(language).some((name) => embeds.get(name)!.readsText),
    ),
  };
}
