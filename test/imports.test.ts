// ESLint holds the folders in order. Its rule for circles of files passes over imports of types.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ORDER } from '../eslint.config.js';

const files = ['src', 'themes'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, file)),
);

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => /^\..*\.ts$/.test(fileName))
    .map(({ fileName }) => join(dirname(file), fileName));

function circlesIn(graph) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!done.has(file))
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

test('a circle is found', () =>
  expect(circlesIn(new Map(Object.entries({ a: ['b'], b: ['c', 'a'] })))).toEqual(['a > b > a']));

test('no files import each other in a circle, even for types', () => {
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  expect(graph.get(join('src', 'index.ts')).length).toBeGreaterThan(1);
  expect(circlesIn(graph)).toEqual([]);
});

test('the order of folders names all that is in src, and nothing else there', () => {
  const present = readdirSync('src').filter((name) => !name.endsWith('.d.ts'));
  const ordered = ORDER.filter((path) => path.startsWith('src/'));
  expect(ordered.toSorted()).toEqual(present.map((name) => `src/${name}`).toSorted());
});
