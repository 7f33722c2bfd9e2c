import { readdirSync, readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lexerNames } from '../scripts/lexer-sources.ts';
import type { Chunk } from '../src/platform/chunk.ts';
import { dependenciesOf } from '../src/platform/link.ts';

test('every language has a chunk of at most 8 kB gzipped; builtin lists load apart', () => {
  const size = (name) => gzipSync(readFileSync(`dist/lexers/${name}.js`)).length;
  expect(lexerNames().filter((name) => size(name) > 8000)).toEqual([]);
  expect(readdirSync('dist/lexers')).toHaveLength(
    lexerNames().length + readdirSync('lexers/data').length,
  );
});

test('guessing downloads one chunk, of at most 40 kB gzipped', () => {
  const source = readFileSync('dist/guesser.js', 'utf8');
  const chunk = runInNewContext(`${source};globalThis[Symbol.for('vermeil/guesser')]`) as Chunk;
  expect(dependenciesOf('guesser', chunk)).toEqual([]);
  expect(gzipSync(source).length).toBeLessThanOrEqual(40_000);
});
