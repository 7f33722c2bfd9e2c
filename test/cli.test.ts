import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { tokenize } from '../scripts/lexer-sources.ts';
import type { TextToken } from '../src/engine/token-list.ts';
import * as format from '../src/format/index.ts';

const { themeCss, themes, themeTex } = format;

const cli = resolve(process.env.VERMEIL_DIST ?? 'dist', 'cli.js');
const cwd = mkdtempSync(join(tmpdir(), 'vermeil-cli-'));
afterAll(() => rmSync(cwd, { recursive: true }));

function vermeil(line, input = '', env = {}) {
  const args = Array.isArray(line) ? line : line.split(' ').filter(Boolean);
  const options = {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { PATH: process.env.PATH, ...env },
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], options);
  return { status, stdout, stderr };
}

const success = (stdout) => ({ status: 0, stdout, stderr: '' });

const CODE = 'x = "é€"\npass\n';
const HTML =
  '<span class="n">x</span> <span class="o">=</span> <span class="s2">"é€"</span>\n<span class="k">pass</span>\n';
writeFileSync(join(cwd, 'a.py'), CODE);
writeFileSync(join(cwd, 'b.json'), '1');
writeFileSync(join(cwd, 'image.py'), Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'));

describe('highlight', () => {
  test.each([
    'a.py -f html',
    'highlight -i a.py --formatter-preset=html',
    '-l Python -f html',
    '-m text/x-python -f html -',
    '-f html-legacy -F wrap=false -- a.py',
  ])('%s', (line) => expect(vermeil(line, CODE)).toEqual(success(HTML)));

  test('leaves what it cannot guess plain, with controls spelled out', () => {
    expect(vermeil('', 'hello \x1b[2J\n')).toEqual(success('hello ^[[2J\n'));
    expect(vermeil('', '')).toEqual(success(''));
  });

  test('colours for a terminal, by theme and background', () => {
    expect(vermeil('a.py -t monokai').stdout).toContain('\x1b[38;5;81;1mpass\x1b[0m');
    const dark = vermeil('a.py').stdout;
    const light = vermeil('a.py', '', { COLORFGBG: '0;15' }).stdout;
    expect(light).not.toBe(dark);
    expect(light).toBe(vermeil('a.py -t default.light').stdout);
  });

  test('honours NO_COLOR unless it is empty or a formatter is named', () => {
    expect(vermeil('a.py', '', { NO_COLOR: '1' })).toEqual(success(CODE));
    expect(vermeil('a.py', '', { NO_COLOR: '' }).stdout).toContain('\x1b[');
    expect(vermeil('a.py -f terminal256', '', { NO_COLOR: '1' }).stdout).toContain('\x1b[');
  });

  test('passes options to the lexer', () => {
    expect(vermeil('-l php -L start_inline=1 -f html', 'echo').stdout).toContain('class="k"');
    expect(vermeil('-l php -L start_inline=0 -f html', 'echo').stdout).not.toContain('class="k"');
  });

  test('passes options to the formatter', () => {
    const { stdout } = vermeil(
      'a.py -f html-legacy -F line_numbers=1&start_line=9&css_class=c&inline_theme=bw',
    );
    expect(stdout).toMatch(
      /^<div class="highlight"><pre class="c"><code><table.*"lineno">9\n10\n.*style=/s,
    );
    expect(vermeil('a.py -f html-line-highlighter -F highlight_lines=2').stdout).toContain(
      '\n<span class="hll"><span class="k">pass',
    );
  });

  test.each(['html', 'html-pygments', 'html-table', 'html-line-table', 'tex', 'tokens'])(
    '-f %s prints what rougify prints',
    (preset) => {
      const args = ['highlight', '-f', preset, 'b.json'];
      expect(vermeil(args)).toEqual(
        success(execFileSync('rougify', args, { cwd, encoding: 'utf8' })),
      );
    },
  );

  test.each([
    ['html-table', 'line_format=%03i', '>001\n002\n<'],
    ['html-table', 'line_format=%2503i', '>001\n002\n<'],
    ['html-table', 'start_line=9&line_format=%2d%20%26', '> 9 &amp;\n10 &amp;\n<'],
    ['html-line-table', 'line_id=L%10i', `id="L${' '.repeat(9)}1"`],
    ['html-linewise', 'class=n%02i%20done', 'class="n01 done"'],
  ])('-f %s -F %s numbers lines', (preset, query, expected) => {
    expect(vermeil(['a.py', '-f', preset, '-F', query]).stdout).toContain(expected);
  });

  test('goes on after a file that fails', () => {
    expect(vermeil('b.json gone.py a.py -f plain')).toEqual({
      status: 1,
      stdout: `1\n${CODE}`,
      stderr: 'vermeil: gone.py: no such file\n',
    });
  });

  test('ends quietly when the reader closes the pipe', async () => {
    writeFileSync(join(cwd, 'long.py'), CODE.repeat(30_000));
    const child = spawn(process.execPath, [cli, 'long.py'], { cwd });
    child.stdout.once('data', () => child.stdout.destroy());
    const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([status, errors]).toEqual([0, '']);
  });
});

describe('a long text', () => {
  const code = `\n${CODE.repeat(3000)}s = '''${'a < b\n'.repeat(9000)}'''\n${'f(1); '.repeat(9000)}`;
  const theme = 'monokai';

  test.each([
    ['terminal256', (tokens: TextToken[]) => format.terminal256(tokens, { theme })],
    ['html-linewise', format.htmlLinewise],
    ['html-line-table', format.htmlLineTable],
    ['html-table', format.htmlTable],
    ['html-pygments', format.htmlPygments],
    ['tex', format.tex],
  ])('gives with %s what the function gives', async (preset, formatter) => {
    const { stdout } = vermeil(`-l python -t ${theme} -f ${preset}`, code);
    expect(stdout === formatter(await tokenize(code, 'python'))).toBe(true);
  });

  test('that is one token stays whole, and so do its characters', () => {
    const log = `a${'😀'.repeat(300_000)}${'b\n'.repeat(300_000)}`;
    expect(vermeil('-l text -f html', log).stdout === log).toBe(true);
  });

  test.each(['python', 'text'])('in %s needs less memory than its output', (language) => {
    const line = `-l ${language} -f html-line-table`;
    const lines = 200_000;
    const small = { NODE_OPTIONS: '--max-old-space-size=48' };
    const { status, stdout } = vermeil(line, 'pass # a long enough line\n'.repeat(lines), small);
    expect(status).toBe(0);
    expect(stdout.length).toBeGreaterThan(48e6);
    expect(stdout.slice(-400)).toContain(`<pre>${lines}</pre>`);
  });
});

describe('--require', () => {
  const define = (token: string) =>
    `({ lexer, rule, ${token} }) => lexer({ states: { root: [rule(/[^]/, ${token})] } })`;
  const index = JSON.stringify(pathToFileURL(join(cli, '../index.js')));
  const files = {
    'loud.mjs': `export default ${define('Keyword')};`,
    'named.mjs': `export const name = 'Calm', aliases = ['py']; export default ${define('Comment')};`,
    'self.mjs': `import { registerLanguage } from ${index};
      registerLanguage({ name: 'self', define: ${define('Str')} });`,
    'empty.mjs': '',
    'broken.mjs': `export default ({ lexer, include }) => lexer({ states: { root: [include('x')] } });`,
    'one.loud': '1',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);

  test.each([
    ['-r loud.mjs -l loud -L any=1', 'k'],
    ['-r ./loud.mjs -r named.mjs one.loud', 'k'],
    ['-r loud.mjs --require named.mjs -l calm', 'c'],
    ['-r named.mjs -l py', 'c'],
    ['-r self.mjs -l self', 's'],
  ])('%s', (line, css) => {
    expect(vermeil(`${line} -f html`, '1')).toEqual(success(`<span class="${css}">1</span>`));
  });

  test('adds to the list', () => {
    expect(vermeil('list -r named.mjs').stdout).toMatch(/^calm: calm \[aliases: py\]$/m);
  });
});

describe('input', () => {
  const utf16 = (code) => Buffer.from(code, 'utf16le');
  const utf32 = (code) => Buffer.from(Uint32Array.from(code, (one) => one.codePointAt(0)).buffer);
  const windows1252 = Buffer.from(CODE.replace('€', '\x80'), 'latin1');

  test.each([
    ['a BOM', `\uFEFF${CODE}`, ''],
    ['CRLF', CODE.replaceAll('\n', '\r\n'), ''],
    ['CR', CODE.replaceAll('\n', '\r'), ''],
    ['UTF-16LE', utf16(`\uFEFF${CODE}`), ''],
    ['UTF-16BE', utf16(`\uFEFF${CODE}`).swap16(), ''],
    ['UTF-16LE without a BOM', utf16(CODE), ''],
    ['UTF-16BE without a BOM', utf16(CODE).swap16(), ''],
    ['UTF-32LE', utf32(`\uFEFF${CODE}`), ''],
    ['UTF-32BE', utf32(`\uFEFF${CODE}`).swap32(), ''],
    ['a named encoding', windows1252, '--encoding windows-1252'],
    ['a BOM and another named encoding', `\uFEFF${CODE}`, '-e shift_jis'],
  ])('with %s reads as a clean file', (_, bytes, flags) => {
    expect(vermeil(`-l python -f html ${flags}`, bytes)).toEqual(success(HTML));
  });

  test('in a legacy encoding is refused, with the line and the flag', () => {
    expect(vermeil('', Buffer.concat([Buffer.from('\r\n\r\n'), windows1252]))).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /^vermeil: standard input: line 3 is not valid UTF-8.*--encoding.*\n$/,
      ),
    });
  });
});

test.each([
  ['image.py', 'image.py: is binary'],
  ['.', '.: is a directory'],
  ['\x1b[2J\n.py', '^[[2J^J.py: no such file'],
  ['lsit', 'nearest command: list'],
  ['a.py -l pyhton', 'unknown language "pyhton" (nearest: python'],
  ['a.py -t monokia', 'unknown theme "monokia" (nearest: monokai'],
  ['a.py -f htlm', 'unknown formatter "htlm" (nearest: html'],
  ['a.py --them bw', 'unknown option "--them" (nearest: --theme'],
  ['a.py -l', '-l needs a value'],
  ['a.py -l -f html', '-l needs a value'],
  ['a.py -e klingon', 'unknown encoding "klingon"'],
  ['-l php -L startinline=1', 'unknown php option "startinline" (nearest: start_inline'],
  ['a.py -f html-table -F start=1', 'unknown html-table option "start"'],
  ['a.py -f html-table -F start_line=x', 'start_line must be a whole number'],
  ['a.py -f html-line-highlighter -F highlight_lines=x', 'highlight_lines must be'],
  ['a.py -r gone.mjs', 'gone.mjs: no such file or package'],
  ['a.py -r empty.mjs', 'empty.mjs: its default export must be a function'],
  ['a.py -r broken.mjs -l broken -f html-table', 'state "root", rule 1: there is no state "x"'],
  ['style nrod', 'unknown theme "nrod" (nearest: nord'],
  ['style bw nord', 'a pair such as bw,nord'],
  ['list theme', 'nearest: themes'],
  ['guess', 'standard input: cannot tell the language'],
])('%j fails in one line', (line, message) => {
  const { status, stdout, stderr } = vermeil(line);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^vermeil: .*\n$/);
  expect(stderr).toContain(message);
});

test('guess names the language of each input', () => {
  expect(vermeil('guess', '#!/usr/bin/env ruby\n')).toEqual(success('ruby\n'));
  expect(vermeil('guess a.py b.json')).toEqual(success('a.py: python\nb.json: json\n'));
});

test('style prints CSS or TeX', () => {
  expect(vermeil('style')).toEqual(success(themeCss('default', { scope: '.highlight' })));
  expect(vermeil('style bw,nord --scope .x --dark-when system')).toEqual(
    success(themeCss({ light: 'bw', dark: 'nord' }, { scope: '.x', darkWhen: 'system' })),
  );
  expect(vermeil('style bw --tex')).toEqual(success(themeTex('bw')));
  expect(vermeil('style bw --tex-prefix V')).toEqual(success(themeTex('bw', { prefix: 'V' })));
});

test('list prints languages with their options, or themes', () => {
  const { stdout } = vermeil('list');
  expect(stdout).toMatch(/^python: Python \[aliases: .*py/m);
  expect(stdout).toMatch(/^php: .*\n(?: {2}.*\n)* {2}start_inline: /m);
  expect(vermeil('list themes').stdout.trim().split('\n')).toEqual(Object.keys(themes));
});

test.each(['--help', 'help', 'style -h'])('%s prints the usage', (line) => {
  expect(vermeil(line)).toEqual(success(expect.stringMatching(/^Usage: vermeil/)));
});

test.each(['--version', 'version'])('%s prints the version', (line) => {
  expect(vermeil(line)).toEqual(
    success(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`),
  );
});
