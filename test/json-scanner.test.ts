import fc from 'fast-check';
import { expect, test } from 'vitest';
import { casesOf } from '../scripts/lexer-checks/cases.ts';
import { sampleOf, tokenize } from '../scripts/lexer-sources.ts';
import { start } from '../src/engine/json-scanner.ts';
import { toTokenList } from '../src/engine/token-list.ts';

function scan(text, step = Infinity, maxLength = Infinity) {
  const job = start({ text, options: {}, maxLength });
  const pairs = [];
  do {
    job.advance(step);
    for (const number of job.take()) pairs.push(number);
  } while (!job.done);
  return toTokenList(text, Int32Array.from(pairs), job.classes);
}

test('the scanner agrees with the rules on the sample and the cases', async () => {
  for (const code of [sampleOf('json'), ...casesOf('json').map((one) => one.code)]) {
    expect(scan(code)).toEqual(await tokenize(code, 'json'));
  }
});

test('the scanner agrees with the rules on random scraps, however often it stops', async () => {
  const scraps = [
    ...'{}[],:"""\\ \t\n-.0e+aE#/*<>…é😀$',
    ...['\r\n', 'true', 'null', '"key"', '\\u00e9', '\\"', '12', '...', '/*', '*/', '//', '1.5e-3'],
  ];
  const texts = fc.string({ unit: fc.constantFrom(...scraps), maxLength: 14, size: 'max' });
  const property = fc.asyncProperty(texts, fc.integer({ min: 1, max: 40 }), async (text, step) => {
    expect(scan(text, step)).toEqual(await tokenize(text, 'json'));
  });
  await fc.assert(property, { seed: 2, numRuns: 20_000 });
});

test('a string of a million backslashes is one run of escapes', () => {
  const tokens = scan(`"${'\\'.repeat(1e6)}"`);
  expect(tokens.map(({ type, text }) => [type, text.length])).toEqual([
    ['s2', 1],
    ['se', 1e6],
    ['s2', 1],
  ]);
});

test('text past maxLength is plain', () => {
  expect(scan('[1,2]', Infinity, 2).at(-1)).toEqual({ type: '', text: ',2]' });
});
