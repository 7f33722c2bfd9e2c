import { describe, expect, test } from 'vitest';
import { importLexer, lexerNames, sampleOf, tokenize } from '../scripts/lexer-sources.ts';
import {
  anyCaseWords,
  Comment,
  derive,
  embed,
  include,
  Keyword,
  lexer,
  Name,
  Num,
  Operator,
  otherwise,
  perRun,
  pop,
  push,
  rule,
  Str,
  Text,
  words,
} from '../src/engine/vocabulary.ts';
import { marked, root, run } from './support/run-lexer.ts';

describe('rules', () => {
  test('unmatched ASCII is an error, and any other character is plain and whole', () => {
    expect(marked('a😀a', root(rule(/a/, Name)))).toBe('«n|a»😀«n|a»');
    expect(marked('“a”#•', root(rule(/a/, Name)))).toBe('“«n|a»”«err|#»•');
    expect(marked('😀', root(rule(/[\ud800-\udbff]/, Name)))).not.toMatch(/\ud83d»/);
  });

  test('a word list without a fallback passes on a miss, and may ignore case', () => {
    const definition = root(
      rule(/\w+/, words([[Keyword, 'if']])),
      rule(/\w+/, anyCaseWords([[Num, 'Pi']], Name)),
      rule(/ /, Text),
    );
    expect(marked('if IF PI constructor', definition)).toBe('«k|if» «n|IF» «m|PI» «n|constructor»');
  });

  test('a derived lexer overrides a state that its base includes', () => {
    const base = lexer({ states: { root: [include('inner')], inner: [rule(/a/, Name)] } });
    expect(marked('a', derive(base, { states: { inner: [rule(/a/, Keyword)] } }))).toBe('«k|a»');
  });

  test('callback data is fresh for each run, and false passes to the next rule', () => {
    const memory = perRun(() => ({ count: 0 }));
    const first = (_, context) => (memory(context).count++ ? false : context.emit(Keyword));
    const definition = root(rule(/a/, first), rule(/a/, Name));
    expect([marked('aa', definition), marked('aa', definition)]).toEqual(
      Array(2).fill('«k|a»«n|a»'),
    );
  });

  test('states that only enter each other still make progress', () => {
    const definition = lexer({
      states: { root: [otherwise(push('back'))], back: [otherwise(pop)] },
    });
    expect(marked('ab', definition)).toBe('«err|ab»');
  });
});

describe('a grammar is checked before it runs', () => {
  const huge = new RegExp('a'.repeat(70_000));
  test.each([
    ['rule 2 /b/: there is no state "typo"', rule(/b/, Name, push('typo'))],
    ['rule 2 /b/: there is no state "typo"', rule(/b/, words([[Name, 'b', push('typo')]]))],
    ['rule 2: there is no state "typo"', include('typo')],
    ['rule 2: "unreached" includes itself', include('unreached')],
    ['rule 2 /(b)c/: has text outside its groups', rule(/(b)c/, [Name])],
    ['rule 2 /(b)+/: has text outside its groups', rule(/(b)+/, [Name])],
    ['rule 2 /((b)c)/: has text outside its groups, or nests them', rule(/((b)c)/, [Name, Str])],
    ['rule 2 /(b)(c)/: needs one emitter for each group', rule(/(b)(c)/, [Name])],
    ['rule 2 /b/: has undefined where a token belongs', rule(/b/, undefined as never)],
    ['rule 2 b: needs a RegExp', rule('b' as never, Name)],
    ['rule 2: undefined is no rule', undefined as never],
    ['rule 1024 /b/: a state may have 1023 rules', Array(1100).fill(rule(/b/, Name))],
    [`rule 2 /${'a'.repeat(78)}: is too large`, rule(huge, Name)],
  ])('%s', (message, bad) => {
    const definition = lexer({ states: { root: [], unreached: [rule(/a/, Name), bad] } });
    expect(() => run('a', definition)).toThrow(`state "unreached", ${message}`);
  });

  test('and may have as many rules as the limit', () => {
    const rules = Array.from({ length: 1023 }, (_, index) =>
      rule(new RegExp(`${index};`), index === 1022 ? Keyword : Name),
    );
    expect(marked('7;1022;1022;', root(rules))).toBe('«n|7;»«k|1022;1022;»');
  });
});

describe('a run', () => {
  const lines = root(rule(/#.*/, Comment), rule(/^a$/, Name), rule(/\n/, Text));

  test('hides CRLF and a byte-order mark from the lexer, and keeps them in the tokens', () => {
    expect(marked('\ufeffa\r\n#b\r\na', lines)).toBe('\ufeff«n|a»\r\n«c|#b»\r\n«n|a»');
  });

  test('leaves text past maxLength plain, without cutting a character', () => {
    expect(marked('#ab😀c', lines, { maxLength: 4 })).toBe('«c|#ab»😀c');
  });

  test('gives the same tokens however often it stops', async () => {
    const modules = await Promise.all(
      lexerNames().map(async (name) => [name, (await importLexer(name)).default]),
    );
    const known = Object.fromEntries(modules);
    for (const name of ['html', 'markdown', 'php', 'ruby', 'shell', 'yaml', 'erb', 'vue']) {
      const text = sampleOf(name).replaceAll('\n', '\r\n');
      expect(run(text, known[name], { known, step: 7 }), name).toEqual(
        run(text, known[name], { known }),
      );
    }
  });

  test('resumes an embedded language between fragments, and uses the fallback for an unknown one', () => {
    const inner = lexer({
      states: {
        root: [rule(/"/, Str, push('string')), rule(/\w/, Name)],
        string: [rule(/"/, Str, pop), rule(/\w/, Str)],
      },
    });
    const outer = root(
      rule(/\|/, Operator),
      rule(/!.*/, embed('nothing', { fallback: Comment })),
      rule(/[^|!]+/, embed('inner', { resume: true })),
    );
    expect(marked('a"b|c"d!e', outer, { known: { inner } })).toBe(
      '«n|a»«s|"b»«o||»«s|c"»«n|d»«c|!e»',
    );
  });

  test('stops embedding at 16 levels', () => {
    const nest = root(rule(/(\()([^]*)/, [Operator, embed('nest')]));
    const tokens = run('('.repeat(100_000), nest, { known: { nest } });
    expect(tokens.map(({ type, text }) => [type, text.length])).toEqual([
      ['o', 16],
      ['', 99_984],
    ]);
  });

  test.each([
    ['json', '['],
    ['javascript', '`${'],
    ['ruby', '"#{'],
    ['python', 'f"{'],
    ['shell', '$('],
    ['yaml', '['],
    ['rust', '/*'],
    ['css', 'a{'],
    ['json', '\\'],
    ['markdown', '> '],
  ])('%s takes a million characters of %s', async (language, opener) => {
    const text = opener.repeat(1e6 / opener.length);
    const tokens = await tokenize(text, language);
    expect(tokens.map((token) => token.text).join('') === text).toBe(true);
  });
});
