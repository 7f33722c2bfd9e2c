import { execFileSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { decodeHTML } from 'entities';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tokenClasses } from '../src/engine/tokens.ts';
import * as format from '../src/format/index.ts';
import { tokenNames } from '../src/themes/token-names.ts';

const tokensOf = (...pairs) => pairs.map(([type, text]) => ({ type, text }));
const textOf = (tokens) => tokens.map(({ text }) => text).join('');

const anyText = fc.string({
  unit: fc.constantFrom(
    ...'ab <>&"\'\\{}%$#^~_[m\t\n\r\x1b\x07\x7f\x9b\0é😀',
    '</pre>',
    '\\end{RG*}',
  ),
});
const shownClasses = tokenClasses.filter((type) => type !== 'ansi-esc');
const anyTokens = fc.array(fc.record({ type: fc.constantFrom(...shownClasses), text: anyText }));
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/;

test('the public entry exports only this', () => {
  expect(Object.keys(format).sort().join(' ')).toBe(
    'html htmlInline htmlLineHighlighter htmlLineTable htmlLinewise htmlPygments htmlTable raw span ' +
      'splitLines terminal256 terminalTruecolor tex themeCss themeTex themes tokenStyle',
  );
});

describe('beside Rouge, given the same tokens', () => {
  const code = 'def greet(name) # <b> & "c" 100% _^~\\\n\n  puts "one\ntwo", 1.5\nend\n';
  const rougify = (input, ...args) =>
    execFileSync('rougify', ['highlight', '-l', 'ruby', ...args], { input, encoding: 'utf8' });
  const ruby = (script, input) =>
    execFileSync('ruby', ['-rrouge', '-e', script], { input, encoding: 'utf8' });
  const classes = new Map([...tokenNames].map(([type, name]) => [name, type]));
  const listing = rougify(code, '-f', 'tokens');
  const tokens = [...listing.matchAll(/^(\S+) (.*)/gm)].map(([, name, text]) => ({
    type: classes.get(name),
    text: JSON.parse(text.replaceAll('\\#', '#')),
  }));

  test('token classes have the same full names', () => {
    const theirs = ruby('Rouge::Token.each_token { |t| puts "#{t.shortname}=#{t.qualname}" }')
      .trim()
      .split('\n');
    expect(theirs.length).toBeGreaterThan(70);
    expect([...tokenNames].map((entry) => entry.join('='))).toEqual(
      expect.arrayContaining(theirs.filter((line) => !line.startsWith('esc='))),
    );
    expect([...tokenNames.keys()].sort()).toEqual([...tokenClasses].sort());
  });

  test.each([
    ['html', format.html],
    ['html-pygments', format.htmlPygments],
    ['html-table', format.htmlTable],
    ['html-line-table', format.htmlLineTable],
    ['tex', format.tex],
    ['tokens', format.raw],
  ])('-f %s is identical', (preset, formatter) => {
    expect(formatter(tokens)).toBe(rougify(code, '-f', preset));
  });

  test('-f html-inline is identical, but for the block background on unstyled tokens', () => {
    const theirs = rougify(code, '-f', 'html-inline', '-t', 'tulip');
    expect(format.htmlInline(tokens, { theme: 'tulip' })).toBe(
      theirs
        .replaceAll(';background-color: #231529', '')
        .replace(/#[\dA-F]{6}/g, (hex) => hex.toLowerCase()),
    );
  });

  const table = { startLine: 9, tableClass: 'T', gutterClass: 'G', codeClass: 'C' };
  test.each([
    ['Linewise', {}],
    ['Linewise', { tagName: 'span', class: 'l l%i' }],
    ['LineHighlighter', { highlightLines: [1, 3] }],
    ['LineHighlighter', { highlightLines: [2], highlightLineClass: 'here' }],
    ['Table', { ...table, lineFormat: '%03i' }],
    ['LineTable', { ...table, lineId: 'L%i', lineClass: 'row' }],
  ])('HTML%s with %j is identical, with no final newline', (name, options) => {
    const snake = JSON.stringify(options).replace(
      /[a-z][A-Z]/g,
      ([a, b]) => `${a}_${b.toLowerCase()}`,
    );
    const formatter = `Rouge::Formatters::HTML${name}.new(Rouge::Formatters::HTML.new, ${snake})`;
    const theirs = ruby(`print Rouge.highlight($stdin.read, 'ruby', ${formatter})`, code.trimEnd());
    expect(format[`html${name}`](tokens.slice(0, -1), options)).toBe(theirs);
  });

  test.each([
    ['terminal256', format.terminal256],
    ['terminal-truecolor', format.terminalTruecolor],
  ])('-f %s picks the same colours', (preset, formatter) => {
    const colours = (text) =>
      ['def', 'greet', '1.5'].map(
        (word) => new RegExp(`38;(5;\\d+|2(?:;\\d+){3})[^ ]{0,9}${word}`).exec(text)[1],
      );
    expect(colours(formatter(tokens, { theme: 'thankful_eyes' }))).toEqual(
      colours(rougify(code, '-f', preset)),
    );
  });
});

describe('splitLines', () => {
  test('cuts tokens at every kind of line end, even one that two tokens share', () => {
    expect(format.splitLines(tokensOf(['c', 'a\r'], ['', '\n\n'], ['s', 'b\r\nc\rd\n']))).toEqual([
      tokensOf(['c', 'a']),
      [],
      tokensOf(['s', 'b']),
      tokensOf(['s', 'c']),
      tokensOf(['s', 'd']),
    ]);
    expect(format.splitLines([])).toEqual([]);
  });

  test('says so when it is given code or a promise', () => {
    expect(() => format.splitLines('x = 1')).toThrow(/await tokenize/);
    expect(() => format.html(Promise.resolve([]))).toThrow(/await tokenize/);
  });
});

describe('HTML', () => {
  test.each(Object.keys(format).filter((name) => name.startsWith('html')))(
    '%s keeps any text as text',
    (name) =>
      fc.assert(
        fc.property(anyTokens, (tokens) => {
          const text = format[name](tokens)
            .replace(/<td class="rouge-gutter gl".*?<\/td>/gs, '')
            .replace(/<\/?(?:span|div|pre|code|table|tbody|tr|td)(?: \w+="[^"<>]*")*>/g, '');
          const trimmed = (one) => one.replace(/^\n+|\n$/g, '');
          expect(text).not.toMatch(/[<>]/);
          expect(trimmed(decodeHTML(text))).toBe(trimmed(textOf(tokens).replace(/\r\n?/g, '\n')));
        }),
      ),
  );

  test('options and types cannot leave their attributes', () => {
    const bad = '"><img>';
    const tokens = tokensOf([bad, 'x']);
    const keys =
      'class cssClass tableClass gutterClass codeClass lineId lineClass lineFormat highlightLineClass';
    const options = {
      highlightLines: [1],
      ...Object.fromEntries(keys.split(' ').map((key) => [key, bad])),
    };
    for (const name of ['Linewise', 'LineHighlighter', 'LineTable', 'Table', 'Pygments']) {
      expect(format[`html${name}`](tokens, options)).not.toContain('<img');
    }
    expect(() => format.htmlLinewise(tokens, { tagName: 'p onclick=x' })).toThrow(
      /cannot be the tag/,
    );
    expect(() => format.htmlLinewise(tokens, { tagName: 'script' })).toThrow(/cannot be the tag/);
    expect(() => format.htmlLineTable(tokens, { startLine: '<' })).toThrow(/whole number/);
  });

  test('a table keeps a blank first line, which a parser would drop', () => {
    const table = format.htmlTable(tokensOf(['', '\nx']));
    expect(table).toContain('<pre class="lineno">1\n2\n</pre>');
    expect(table).toContain('<pre>\n\nx\n</pre>');
  });

  test('formatters nest', () => {
    const inner = (tokens) => format.htmlLineHighlighter(tokens, { highlightLines: '2-3' });
    expect(format.htmlTable(tokensOf(['', 'a\nb\nc']), { inner })).toContain(
      '<pre>a\n<span class="hll">b\n</span><span class="hll">c\n</span></pre>',
    );
  });
});

describe('terminal', () => {
  const theme = {
    foreground: '#fff',
    background: '#000',
    tokens: { k: '#f00 on #808080 bold italic underline' },
  };
  const tokens = tokensOf(['kd', 'a\nb'], ['n', ' c']);

  test('styles each line by itself and leaves unstyled text alone', () => {
    const lines = (code) => `\x1b[${code};1;3;4ma\x1b[0m\n\x1b[${code};1;3;4mb\x1b[0m c`;
    expect(format.terminal256(tokens, { theme })).toBe(lines('38;5;196;48;5;244'));
    expect(format.terminalTruecolor(tokens, { theme })).toBe(
      lines('38;2;255;0;0;48;2;128;128;128'),
    );
  });

  test('uses the dark half of a pair', () => {
    expect(format.terminal256(tokens, { theme: { light: 'bw', dark: theme } })).toContain(
      '38;5;196',
    );
  });

  test('spells out control characters', () => {
    const text = format.terminal256(tokensOf(['s', '\x1b[2J\x07\x7f\x9b\t']));
    expect(stripVTControlCharacters(text)).toBe('^[[2J^G^?<9B>\t');
  });

  test('sends nothing but its own colours', () =>
    fc.assert(
      fc.property(anyTokens, (any) => {
        // eslint-disable-next-line no-control-regex
        const coloured = /\x1b\[[\d;]+m([^\x1b]+)\x1b\[0m/g;
        const rest = format.terminalTruecolor(any).replace(coloured, '$1');
        expect(rest).not.toMatch(CONTROL);
      }),
    ));
});

describe('TeX', () => {
  test('has no command, comment or group but its own', () =>
    fc.assert(
      fc.property(anyTokens, (tokens) => {
        const rest = /^\\begin\{RG\*\}%\n(.*)%\n\\end\{RG\*\}%\n$/s
          .exec(format.tex(tokens))[1]
          .replace(
            /\\[#$%&_{}]|\{\\(?:text[a-z]+|tab)\}|\\hphantom\{x+\}|\\newline%\n|(?<=["'<>,-])\{\}/g,
            'x',
          )
          .replace(/\\RG\{[\w-]+\}\{([^{}]*)\}/g, '$1');
        expect(rest).not.toMatch(/[\\{}%$#&^_~\n]/);
        expect(rest).not.toMatch(CONTROL);
      }),
    ));

  test('keeps runs of spaces and breaks ligatures', () => {
    expect(format.tex(tokensOf(['s', 'a  --b'], ['}x', 'c']), { prefix: 'V' })).toBe(
      '\\begin{V*}%\n\\V{s}{a\\hphantom{xx}-{}-b}c%\n\\end{V*}%\n',
    );
    expect(() => format.tex([], { prefix: 'a}' })).toThrow(/letters only/);
  });

  test('a theme defines a macro for every class', () => {
    const text = format.themeTex('github', { prefix: 'V' });
    for (const type of tokenClasses) expect(text).toContain(`\\csname V@tok@${type}\\endcsname#1{`);
    expect(text).toContain('V@tok@kt\\endcsname#1{\\textbf{\\textcolor[HTML]{445588}{#1}}}');
  });
});

test('raw output is free of controls and gives the text back', () =>
  fc.assert(
    fc.property(anyTokens, (tokens) => {
      const listing = format.raw(tokens);
      expect(listing).not.toMatch(CONTROL);
      const texts = [...listing.matchAll(/^\S+ (.*)/gm)].map(([, text]) => JSON.parse(text));
      expect(texts.join('')).toBe(textOf(tokens));
    }),
  ));

describe('bidirectional text', () => {
  const comment = (text: string) => [{ type: 'c', text }];
  const overrides = '\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069';
  const spelled = '<U+202A><U+202B><U+202C><U+202D><U+202E><U+2066><U+2067><U+2068><U+2069>';

  test.each(['terminal256', 'terminalTruecolor', 'tex'] as const)(
    '%s spells overrides out, and leaves Arabic and Hebrew',
    (name) => {
      const ordinary = 'שלום\u200f مرحبا\u061c\u200e\u200d';
      expect(format[name](comment(overrides))).toContain(spelled);
      expect(format[name](comment(ordinary))).toContain(ordinary);
    },
  );

  test('raw escapes overrides', () => {
    expect(format.raw(comment('\u202e\x9b'))).toBe('Comment "\\u202e\\u009b"\n');
  });
});
