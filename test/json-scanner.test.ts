import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { casesOf } from '../scripts/lexer-checks/cases.ts';
import { sampleOf, tokenize } from '../scripts/lexer-sources.ts';
import { columnsOf } from '../src/engine/columns.ts';
import { start } from '../src/engine/json-scanner.ts';
import { toTokenList } from '../src/engine/token-list.ts';
import { jsonToHtml } from '../src/format/json-spans.ts';
import { HtmlWriter } from '../src/format/spans.ts';

function scan(text, step = Infinity, maxLength = Infinity) {
  const job = start({ text, options: {}, maxLength });
  const pairs = [];
  do {
    job.advance(step);
    for (const number of job.take()) pairs.push(number);
  } while (!job.done);
  return toTokenList(text, Int32Array.from(pairs), job.classes);
}

const scraps = [
  ...'{}[],:"""\\ \t\n-.0e+aE#/*<>…é😀$',
  ...[
    '\r\n',
    'true',
    'false',
    ', ',
    ': ',
    '"<&>"',
    'null',
    '"key"',
    '\\u00e9',
    '\\"',
    '12',
    '...',
    '/*',
    '*/',
    '//',
    '1.5e-3',
    "'",
    "'a'",
    '=>',
    'GET ',
    'a://',
    '•',
  ],
];
const texts = fc.string({ unit: fc.constantFrom(...scraps), maxLength: 14, size: 'max' });

test('the scanner agrees with the rules on the sample and the cases', async () => {
  for (const code of [sampleOf('json'), ...casesOf('json').map((one) => one.code)]) {
    expect(scan(code)).toEqual(await tokenize(code, 'json'));
  }
});

test('the scanner agrees with the rules on random scraps, however often it stops', async () => {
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

describe('the direct way to HTML', () => {
  const direct = (text) => jsonToHtml(text, columnsOf(text));
  function byTokens(text) {
    const job = start({ text, options: {}, maxLength: Infinity });
    return new HtmlWriter(text, columnsOf(text)).run(job);
  }

  test('takes any valid document, and gives what the tokens give', () => {
    const value = fc.array(
      fc.jsonValue({ stringUnit: fc.constantFrom(...'a "\\\n\0<&>é😀\ud83d\x7f') }),
    );
    const property = fc.property(value, fc.constantFrom('', '  ', '\t'), (data, indent) => {
      const text = JSON.stringify(data, null, indent);
      expect(direct(text)).toBe(byTokens(text));
    });
    fc.assert(property, { seed: 6, numRuns: 2000 });
  });

  test('gives that or nothing for random scraps', () => {
    const property = fc.property(texts, (text) =>
      [undefined, byTokens(text)].includes(direct(text)),
    );
    fc.assert(property, { seed: 7, numRuns: 50_000 });
  });

  test('writes more than the buffer holds', () => {
    const rows = [...Array(60_000).fill({ a: [1, null] }), 'x'.repeat(3e6), '<'.repeat(1e6)];
    const text = JSON.stringify(rows, null, 1) + ' '.repeat(3e6);
    const html = byTokens(text);
    expect(html.replace(/<.*?>/g, '').replaceAll('&lt;', '<') === text).toBe(true);
    expect(direct(text) === html).toBe(true);
  });
});
