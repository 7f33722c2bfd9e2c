// The files of dist/ that a document needs. adapter.rb reads the same manifest.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { distPath } from './dist-path.ts';
import { parseRequest } from '../engine/request.ts';

export interface Manifest {
  /** The script, its parts and the worker. */
  runtime: string[];
  themes: string[];
  /** Each name and alias, and its language. */
  names: Record<string, string>;
  /** The chunks that each language may load whatever its text. */
  needs: Record<string, string[]>;
  /** The languages that embed others. */
  embedding: string[];
}

let loaded: Manifest | undefined;

export const manifest = (): Manifest =>
  (loaded ??= JSON.parse(readFileSync(distPath('modules/manifest.json'), 'utf8')) as Manifest);

export function languageOf(request = ''): string | undefined {
  const [name] = parseRequest(request);
  return Object.hasOwn(manifest().names, name) ? manifest().names[name] : undefined;
}

/** A language that embeds others may name any of them in its options or its text. */
function chunksFor(request: string, source: string): string[] {
  const { needs, embedding } = manifest();
  const needsOf = (word: string) => needs[languageOf(word) ?? ''] ?? [];
  const needed = needsOf(request);
  if (!needed.some((name) => embedding.includes(name))) return needed;
  const text = `${request} ${source}`;
  const words = new Set([...(text.match(/[\w+#-]+/g) ?? []), ...(text.match(/\w+/g) ?? [])]);
  return [...needed, ...[...words].flatMap(needsOf)];
}

export function filesFor(blocks: [request: string, source: string][], theme: string): string[] {
  const themes = [...new Set(theme.split(','))].filter((name) => manifest().themes.includes(name));
  const chunks = new Set(blocks.flatMap((block) => chunksFor(...block)));
  return [
    ...manifest().runtime,
    ...themes.map((name) => `themes/${name}.css`),
    ...[...chunks].map((name) => `lexers/${name}.js`),
  ];
}

export const readAsset = (file: string): Buffer => readFileSync(distPath(file));

export function writeAsset(folder: string, file: string, contents: Buffer | string): void {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), contents);
}
