import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { html } from '../src/format/index.ts';
import {
  configure,
  highlight,
  highlightSync,
  listLanguages,
  loadLanguage,
  registerLanguage,
  tokenize,
} from '../src/index.ts';
import { requested, unreachable } from './support/platform.ts';

afterEach(() => vi.restoreAllMocks());

test('highlight gives spans only, and escapes the code', async () => {
  expect(await highlight('["<a>&"]', 'json')).toBe(
    '<span class="p">[</span><span class="s2">"&lt;a&gt;&amp;"</span><span class="p">]</span>',
  );
  expect(await highlight('', 'ruby')).toBe('');
});

test('highlight writes what the plain formatter writes, for any text of any length', async () => {
  const unit = fc.constantFrom(
    ...'a1 "#<>&\n\0é中😀\ufeff\ud83d',
    '\r\n',
    'if',
    'x'.repeat(30_000),
    'é<'.repeat(9000),
  );
  const property = fc.asyncProperty(
    fc.string({ unit, maxLength: 20, size: 'max' }),
    async (code) => {
      const tokens = await tokenize(code, 'python');
      return (await highlight(code, 'python')).replaceAll('\r\n', '\n') === html(tokens);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test('highlight writes more than its buffer holds', async () => {
  const long = ['x'.repeat(3e6), '<'.repeat(1e6), '中'.repeat(3e6), 'é&'.repeat(1e6)];
  const code = JSON.stringify([...Array(60_000).fill({ a: [1, null] }), ...long], null, 1);
  expect((await highlight(code, 'json')) === html(await tokenize(code, 'json'))).toBe(true);
});

test("text outside ASCII is written the same without Node's Buffer", async () => {
  vi.resetModules();
  vi.stubGlobal('Buffer', undefined);
  const inBrowser = await import('../src/strings/strings.ts').finally(() => vi.unstubAllGlobals());
  for (const code of ['a < b', '\ufeff# é\x80 中😀', '"\ud83d" \ufffd']) {
    expect(await inBrowser.highlight(code, 'python')).toBe(html(await tokenize(code, 'python')));
  }
});

test('a label means a language that is registered after its first use', async () => {
  expect(await highlight('1', 'ini')).not.toContain('"gh"');
  registerLanguage({
    name: 'ini',
    define: ({ lexer, rule, Generic }) => lexer({ states: { root: [rule(/1/, Generic.Heading)] } }),
  });
  expect(await highlight('1', 'ini')).toBe('<span class="gh">1</span>');
});

test('no span ends between a carriage return and its newline', async () => {
  for (const language of ['json', 'javascript']) {
    expect(await highlight('// a\r\n"b\r\n1', language)).not.toMatch(/\r(?!\n)/);
  }
});

test.each([
  ['C++', 'cpp'],
  ['c#', 'csharp'],
  ['Ruby', 'ruby'],
  ['yml', 'yaml'],
  [' JS ', 'javascript'],
])('%s names %s', async (alias, name) => {
  const code = 'class A { def: "x" } # y';
  expect(await tokenize(code, alias)).toEqual(await tokenize(code, name));
});

test('options follow the name', async () => {
  expect((await tokenize('echo', 'php'))[0].type).toBe('k');
  expect((await tokenize('echo', 'php?start_inline=0'))[0].type).toBe('');
  expect((await tokenize('+if', 'diff-python')).map((token) => token.type)).toEqual(['gi', 'k']);
});

test('an unknown language is rejected with the nearest names, and never fetched', async () => {
  await expect(highlight('a', 'pyhton')).rejects.toThrow(
    /unknown language "pyhton" \(nearest: python/,
  );
  for (const name of ['../evil', '__proto__', 'constructor', '']) {
    await expect(loadLanguage(name)).rejects.toThrow('unknown language');
  }
  expect(requested.join()).not.toMatch(/pyhton|evil|proto|constructor/);
});

test('arguments of the wrong type are named', async () => {
  await expect(highlight(null, 'json')).rejects.toThrow('the code must be a string');
  await expect(highlight('a')).rejects.toThrow('the language must be a string');
  expect(() => configure({ maxLength: -1 })).toThrow('maxLength must be a number');
  expect(() => configure({ them: 'nord' })).toThrow('there is no setting "them"');
});

test('highlightSync needs the language loaded, and then has its embedded ones too', async () => {
  expect(() => highlightSync('', 'erb')).toThrow("await loadLanguage('erb') first");
  await loadLanguage('erb');
  const output = highlightSync('<style>a { top: 0 }</style><% nil %>', 'erb');
  expect(output).toMatch(/class="m\w?">0</);
  expect(output).toMatch(/class="k\w">nil</);
});

test('a chunk that failed is tried again', async () => {
  unreachable.add('lexers/lua');
  await expect(highlight('end', 'lua')).rejects.toThrow('could not load');
  unreachable.clear();
  expect(await highlight('end', 'lua')).toBe('<span class="k">end</span>');
});

test('text past maxLength stays plain, with a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(await highlight('1 <2', 'python', { maxLength: 1 })).toBe(
    '<span class="mi">1</span> &lt;2',
  );
  expect(warn.mock.calls.join()).toContain('maxLength');
});

test('a hook cannot change the text, add a handler or link to a script', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const hooked = (change) =>
    highlight('1', 'json', { onToken: (token) => [{ ...token, ...change }] });
  for (const change of [
    { text: '2' },
    { href: ' JavaScript:alert(1)' },
    { attributes: { onclick: 'a' } },
  ]) {
    expect(await hooked(change)).toBe('<span class="mi">1</span>');
  }
  expect(warn).toHaveBeenCalledTimes(3);
  expect(await hooked({ href: '/a?"b"' })).toBe('<a class="mi" href="/a?&quot;b&quot;">1</a>');
});

test('a registered language is listed, can be embedded, and can replace a built-in one', async () => {
  const define = ({ lexer, rule, Keyword }) => lexer({ states: { root: [rule(/[^]/, Keyword)] } });
  registerLanguage({ name: 'Mine', aliases: ['my'], define });
  registerLanguage({ name: 'toml', define });
  expect(listLanguages()).toContainEqual({ name: 'mine', aliases: ['my'] });
  expect(listLanguages().filter(({ name }) => name === 'toml')).toHaveLength(1);
  expect(await tokenize('```my\n?\n```', 'markdown')).toContainEqual({ type: 'k', text: '?\n' });
  expect(await tokenize('1', 'toml')).toEqual([{ type: 'k', text: '1' }]);
  expect(() => registerLanguage({ name: 'empty' })).toThrow('a url or a define function');
});
