// What every lexer must pass. `npm run lexer` runs the same checks on one, and the growth run.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { calmFaults } from '../scripts/lexer-checks/calm.ts';
import { caseFaults, casesOf } from '../scripts/lexer-checks/cases.ts';
import { unusedRules } from '../scripts/lexer-checks/coverage.ts';
import { goldenOf, goldenPath } from '../scripts/lexer-checks/golden.ts';
import { patternFaults } from '../scripts/lexer-checks/patterns.ts';
import { checkRoundTrip } from '../scripts/lexer-checks/round-trip.ts';
import { importLexer, lexerNames, sampleOf } from '../scripts/lexer-sources.ts';
import { vetted } from '../src/engine/vetted.ts';
import { lexer, push, rule, Text } from '../src/engine/vocabulary.ts';
import { marked } from './support/run-lexer.ts';

describe.each(lexerNames())('%s', (name) => {
  test('matches its golden file, which has no error', async () => {
    const golden = await goldenOf(name);
    expect(golden, 'npm run lexer -- --update').toBe(readFileSync(goldenPath(name), 'utf8'));
    expect(golden).not.toContain('«err|');
  });

  test.runIf(casesOf(name).length)('gives the classes of its cases', async () => {
    expect((await Promise.all(casesOf(name).map(caseFaults))).flat()).toEqual([]);
  });

  test('has sound patterns', async () => {
    expect(patternFaults((await importLexer(name)).default)).toEqual([]);
  });

  test('uses every rule', async () => {
    expect(await unusedRules(name)).toEqual([]);
  });

  test('takes stray signs calmly', async () => {
    expect(await calmFaults(name)).toEqual([]);
  });

  test('gives the same tokens by RegExps as by automata', async () => {
    const definition = (await importLexer(name)).default;
    const sample = sampleOf(name);
    // A text that starts anywhere leaves strings and brackets open.
    for (let start = 0; start < sample.length; start += 397) {
      const text = sample.slice(start, start + 2000);
      expect(marked(text, vetted({ ...definition }))).toBe(marked(text, definition));
    }
  });

  test('returns any input whole', () => expect(checkRoundTrip(name)).resolves.toBeUndefined());
});

test.each(['lexers/samples', 'test/golden', 'test/cases'])('%s has no stray file', (folder) => {
  const names = readdirSync(folder).map((file) => file.slice(0, -4));
  expect(lexerNames()).toEqual(expect.arrayContaining(names));
});

test.each([
  [rule(/(?:a+)+b/, Text), 'backtracks'],
  [rule(/"(?:\\.|[^"])*"/, Text), 'in two ways'],
  [rule(/x(?=(?:ab|a|b)*c)/, Text), 'in two ways'],
  [rule(/\s*\s*x/, Text), 'backtracks'],
  [rule(/a*/, Text), 'can match nothing'],
  [rule(/(a)b/, [Text]), 'outside its groups'],
  [rule(/a/, Text, push('nowhere')), 'no state "nowhere"'],
])('the pattern check finds fault %#', (bad, fault) => {
  expect(patternFaults(lexer({ states: { root: [bad] } })).join()).toContain(fault);
});
