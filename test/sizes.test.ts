import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { lexerNames } from '../scripts/lexer-sources.ts';

test('every language has a chunk of at most 8 kB gzipped; builtin lists load apart', () => {
  const size = (name) => gzipSync(readFileSync(`dist/lexers/${name}.js`)).length;
  expect(lexerNames().filter((name) => size(name) > 8000)).toEqual([]);
  expect(readdirSync('dist/lexers')).toHaveLength(
    lexerNames().length + readdirSync('lexers/data').length,
  );
});
