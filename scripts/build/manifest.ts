// Tells the Asciidoctor adapters which files a document needs.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Manifest } from '../../src/asciidoctor/assets.ts';
import { themes } from '../../src/themes/themes.ts';
import { readFacts } from './catalogue.ts';

export async function createManifest(dir: string): Promise<Manifest> {
  const facts = await readFacts();
  const names = Object.fromEntries(
    Object.entries(facts).flatMap(([name, { aliases = [] }]) =>
      [name, ...aliases].map((alias) => [alias, name]),
    ),
  );
  const direct = new Map<string, string[]>();
  const embedding: string[] = [];
  for (const file of readdirSync(join(dir, 'lexers'))) {
    const name = file.slice(0, -3);
    const chunk = readFileSync(join(dir, 'lexers', file), 'utf8');
    const bases = [...chunk.matchAll(/"\.\/([\w-]+)"/g)].map(([, base]) => base);
    direct.set(name, bases);
    if (chunk.includes('.embed(')) embedding.push(name);
  }
  const closure = (name: string, seen = new Set<string>()): Set<string> => {
    if (!seen.has(name)) for (const next of direct.get(name)!) closure(next, seen.add(name));
    return seen.add(name);
  };
  // Any string in a chunk that embeds may be a language's name. One too many costs a small file.
  const named = [...direct.keys()].map((name) => {
    if (![...closure(name)].some((one) => embedding.includes(one))) return [];
    const chunk = readFileSync(join(dir, 'lexers', `${name}.js`), 'utf8');
    const strings = [...chunk.matchAll(/["`]([\w+#-]+)(?=["?])/g)].map(([, word]) => word);
    return strings.filter((word) => Object.hasOwn(names, word)).map((word) => names[word]);
  });
  [...direct.values()].forEach((needs, index) => needs.push(...named[index]));

  const parts = readdirSync(join(dir, 'parts')).filter((file) => file.endsWith('.js'));
  return {
    runtime: [
      'vermeil.js',
      'worker.js',
      'engine.js',
      'scanners/json.js',
      ...parts.map((file) => `parts/${file}`),
    ],
    themes: Object.keys(themes),
    names,
    needs: Object.fromEntries(Object.keys(facts).map((name) => [name, [...closure(name)]])),
    embedding,
  };
}
