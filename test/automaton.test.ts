// The engine against the platform's RegExp, on random patterns and on those that once differed.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokenize } from '../scripts/lexer-sources.ts';
import { tableEdition } from '../src/engine/automaton.ts';
import { tokenClasses } from '../src/engine/tokens.ts';
import { Keyword, Name, Num, Operator, rule, Str } from '../src/engine/vocabulary.ts';
import { root, run } from './support/run-lexer.ts';

const oneOf = (list: string) => fc.constantFrom(...list.trim().split(/\s+/));
const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(''));

const character = fc.oneof(
  { weight: 3, arbitrary: oneOf(String.raw`a a b A \x20 . [ab] [^a] \w \s \S [^]`) },
  oneOf(String.raw`
    é É 中 😀 [😀a] [^😀] \ud83d \ud83d\ude00 [\ud800-\udbff] [à-ÿ] [\x80-\uffff] \u2028 \p{L} \P{Ll}
    \u{1f600} \n \cJ \033 \0 \x61 \u0062 \d \D \W [\b] [\w-] [a\-b] [\d-a] [^\W\d] [] \[ ] { \1 \k<n>`),
);
const edge = oneOf(String.raw`^ $ \b \B (?<![^]) (?![^])`);
const quantifier = fc.oneof(
  fc.constant(''),
  oneOf('* + ? *? +? ?? {0} {2} {1,3} {1,2}? {2,} {0,9} {10}'),
);
const opening = oneOf('(?: (?: ( (?<n> (?= (?! (?<= (?<!');

function sequence(depth: number, minLength = 0): fc.Arbitrary<string> {
  const terms = [joined(character, quantifier), character, edge];
  if (depth) {
    const inside = fc.array(sequence(depth - 1), { minLength: 1, maxLength: 3 });
    const group = joined(
      opening,
      inside.map((all) => `${all.join('|')})`),
    );
    terms.push(group, joined(group, quantifier));
  }
  return fc.array(fc.oneof(...terms), { minLength, maxLength: 3 }).map((all) => all.join(''));
}

function compiled([source, flags]: [string, string]): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

// A first character keeps a match from being empty, as the pattern check requires of lexers.
const pattern = fc
  .tuple(
    joined(fc.oneof(fc.constant(''), edge), character, sequence(2, 1)),
    fc.constantFrom('', '', '', 'i', 'u', 's', 'iu', 'v', 'g'),
  )
  .map(compiled)
  .filter((one): one is RegExp => one !== undefined);

const TOKENS = [Keyword, Name, Str, Num];

/** What docs/rules.md promises: the first rule that matches, and no token that halves a character. */
function tryInOrder(text: string, patterns: RegExp[]): string[] | undefined {
  const types: string[] = [];
  while (types.length < text.length) {
    const lengths = patterns.map(({ source, flags }) => {
      const sticky = Object.assign(new RegExp(source, `${flags}my`), { lastIndex: types.length });
      return sticky.exec(text)?.[0].length;
    });
    const winner = lengths.findIndex((length) => length !== undefined);
    let length = lengths[winner] ?? 1;
    if (!length) return;
    if (text.codePointAt(types.length + length - 1)! > 0xffff) length++;
    const unmatched = text.charCodeAt(types.length) < 0x80 ? 'err' : '';
    types.push(...Array<string>(length).fill(tokenClasses[TOKENS[winner]?.id] ?? unmatched));
  }
  return types;
}

function expectAgreement(patterns: RegExp[], texts: string[]): void {
  const lexer = root(...patterns.map((one, index) => rule(one, TOKENS[index])));
  // The second time, the table is filled in and the scanner takes its fast path.
  for (const text of [...texts, ...texts]) {
    const expected = tryInOrder(text, patterns);
    if (!expected) continue;
    const types = run(text, lexer).flatMap((token) => Array(token.text.length).fill(token.type));
    expect(types.join(), text).toBe(expected.join());
  }
}

test('picks what trying the rules in order picks', () => {
  const unit = fc.constantFrom(...'aaaaabbbA  \n\néÉ中😀😀😁-1[\x1b\0\u2028\xa0', '\ud83d');
  const texts = fc.array(fc.string({ unit, maxLength: 14, size: 'max' }), { minLength: 4 });
  const patterns = fc.array(pattern, { minLength: 1, maxLength: 4 });
  const numRuns = Number(process.env.VERMEIL_RUNS ?? 1500);
  fc.assert(fc.property(patterns, texts, expectAgreement), { seed: 1, numRuns });
});

test.each([
  [String.raw`\033\[`, '\x1b[ 033['],
  ['x(?:|a)?', 'xa'],
  ['x(?:a*?)*', 'xaa'],
  [String.raw`\?.\)?`, '?😀)'],
  [String.raw`a(?<=\141)|\n(?<=\12)`, 'a\n'],
  [String.raw`(?<q>a)\k<q>(?<=\k<q>)`, 'aa'],
  [String.raw`\w+(?=\s*\()`, `f${' '.repeat(20)}( g${' '.repeat(20)})`],
  ['a{12}|b{3,20}', `${'a'.repeat(13)}${'b'.repeat(25)}`],
])('agrees on /%s/', (source, text) => expectAgreement([new RegExp(source)], [text]));

const BITS = Array.from({ length: 4000 }, (_, index) => (index * 7919).toString(2)).join('');

test('agrees on a pattern with more situations than the table has rows', () => {
  expectAgreement([/[01]*1[01]{8}[01]{8}0/], [BITS]);
});

test('agrees while the table fills up and starts afresh, as does a lexer from before', () => {
  const earlier = root(rule(/<[^>]*>/, Str), rule(/[^]/, Operator));
  const text = `<a> <b>${'<'.repeat(300)}`;
  const tokens = run(text, earlier);
  const edition = tableEdition();
  // Each of these takes about a third of the table.
  for (let count = 0; count < 4; count++) expectAgreement([/[01]*1[01]{8}[01]{8}0/], [BITS]);
  expect(tableEdition()).toBeGreaterThan(edition);
  expect(run(text, earlier)).toEqual(tokens);
});

test('agrees wherever in a long text the tokens fall', () => {
  const patterns = [/\bab\b/, /(?<=b) +/, /"[^"]*"/, /\w+(?= )|[^]/];
  const part = 'ab abc  "a b"😀ab\n';
  const texts = Array.from(part, (_, shift) => '-'.repeat(shift) + part.repeat(1000));
  expectAgreement(patterns, [...texts, `ab "${'x'.repeat(40_000)}" ab`]);
});

test('a callback may lex another text', () => {
  const inner = root(rule(/\w+/, Str), rule(/[^]/, Operator));
  const outer = root(
    rule(/!/, (_, context) => {
      run('1-2-3-4-5-6', inner);
      context.emit(Operator);
    }),
    rule(/\w+/, Str),
  );
  for (let pass = 0; pass < 2; pass++) {
    expect(run('ab!cde!f', outer).map(({ text }) => text)).toEqual(['ab', '!', 'cde', '!', 'f']);
  }
});

test("Elixir's character literal takes an emoji and no more", async () => {
  const tokens = await tokenize('f(?😀)', 'elixir');
  expect(tokens.slice(-2).map(({ text }) => text)).toEqual(['?😀', ')']);
});

test('finds a long match after many that ran to the end and failed', () => {
  const text = `${'<'.repeat(500)}\n<${'x'.repeat(500)}>`;
  const tokens = run(text, root(rule(/<[^>\n]*>/, Str), rule(/[^]/, Operator)));
  expect(tokens.map(({ type, text }) => [type, text.length])).toEqual([
    ['o', 501],
    ['s', 502],
  ]);
});
