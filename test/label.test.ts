import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readLabel } from '../src/languages/label.ts';
import { findLanguage, listLanguages, registerLanguage } from '../src/languages/names.ts';
import { standIns } from '../src/languages/stand-ins.ts';
import type { Chunk } from '../src/platform/chunk.ts';
import { highlight } from '../src/strings/strings.ts';

const KNOWN: Record<string, string[]> = {
  javascript: ['JS', ' js ', 'js{1,3-5}', 'js:title=a', 'js title="a.py"', 'js=', 'java-script'],
  jsx: ['jsx:file.js', 'src/App.jsx'],
  python: ['python,linenos', '{python}', '{.python .numberLines}', 'python3.12', 'Python-3'],
  rust: ['rust,ignore,does_not_compile', 'rs,no_run', 'main.rs'],
  r: ['{r setup}', '{r, echo=FALSE}'],
  shell: ['language-bash', 'lang-sh', 'sh-vue', 'curl', '~/.bashrc'],
  console: ['console-result', 'shell-session'],
  toml: ['pyproject.toml', 'Cargo.lock'],
  hcl: ['hcl2'],
  cpp: ['c++', 'C++17', 'src\\a.cpp'],
  csharp: ['C#'],
  docker: ['Dockerfile.dev'],
  dotenv: ['.env', '.env.local'],
  cmake: ['lib/CMakeLists.txt'],
  elixir: ['router.ex'],
  viml: ['ex', '.vimrc'],
  ruby: ['Gemfile'],
  yaml: ['docker-compose', 'docker-compose.yml'],
  diff: ['diff-js{2}'],
  sql: ['ddl'],
  xml: ['maven', 'pom.xml'],
  json: ['avro', 'application/json', 'application/ld.json'],
  plaintext: ['output', 'result', 'error', 'syntax', 'plain-text', 'pseudocode', 'no-highlight'],
};
const UNKNOWN = ['', '{}', 'pyhton', 'pythonn', 'd2', 's3', '../evil', 'constructor', '__proto__'];

describe('a label', () => {
  const known = Object.entries(KNOWN).flatMap(([name, labels]) => labels.map((one) => [one, name]));

  test.each(known)('%j is %s', (label, name) => {
    expect(readLabel(label)).toMatchObject({ name, entry: { name } });
  });

  test.each(UNKNOWN)('%j is unknown, and an error in the string functions', async (label) => {
    expect(readLabel(label).entry).toBeUndefined();
    await expect(highlight('a', label)).rejects.toThrow('unknown language');
  });

  test.each([
    ['js{1,3-5}', { marked: '1,3-5', options: {} }],
    ['js:line-numbers { 2, 4 } [a.js]', { name: 'javascript', marked: '2,4' }],
    ['{2}', { name: '', marked: '2' }],
    ['{r 2}', { marked: undefined }],
    ['Nothing{1}', { name: 'nothing', marked: '1' }],
    ['console?prompt=A{1},B:', { marked: undefined, options: { prompt: 'A{1},B:' } }],
    ['php{1}?start_inline=0', { marked: '1', options: { start_inline: '0' } }],
    ['language-diff-JS{2}', { name: 'diff', marked: '2', options: { lang: 'js' } }],
  ])('%j has its marks and options', (label, parts) => {
    expect(readLabel(label)).toMatchObject(parts);
  });

  test('works in the string functions', async () => {
    expect(await highlight('a = 1', 'pyproject.toml')).toBe(await highlight('a = 1', 'toml'));
  });

  test('that is a name or an alias is its language', () => {
    const misread = listLanguages().flatMap(({ name, aliases }) =>
      [name, ...aliases].filter((label) => readLabel(label).name !== name),
    );
    expect(misread).toEqual([]);
  });

  test('is never both an alias and a stand-in', () => {
    expect([...standIns.keys()].filter(findLanguage)).toEqual([]);
  });

  test('that is a stand-in is its language', () => {
    expect([...standIns].filter(([label, name]) => readLabel(label).entry?.name !== name)).toEqual(
      [],
    );
  });
});

describe('in the build', () => {
  test('the Ruby adapter finds the same language for every label', () => {
    const names = listLanguages().flatMap(({ name, aliases }) => [name, ...aliases]);
    const piece = fc.oneof(
      fc.constantFrom(...names, ...standIns.keys()),
      fc.constantFrom(...'-_+./\\,:;=|?{}[] \t\n\u00a012É', '{1,3}', 'diff-', 'language-'),
    );
    const mixed = fc.sample(fc.array(piece, { maxLength: 5 }), { numRuns: 5000, seed: 1 });
    const labels = [
      ...Object.values(KNOWN).flat(),
      ...UNKNOWN,
      ...names,
      ...standIns.keys(),
      ...mixed.map((pieces) => pieces.join('')),
    ];
    const program = 'puts JSON.parse($stdin.read).map { Vermeil::Label.language_of _1 }.to_json';
    const output = execFileSync('ruby', ['-EUTF-8', '-r./dist/asciidoctor.rb', '-e', program], {
      input: JSON.stringify(labels),
      encoding: 'utf8',
    });
    const inRuby: (string | null)[] = JSON.parse(output);
    const differing = labels.filter(
      (label, index) => (readLabel(label).entry?.name ?? null) !== inRuby[index],
    );
    expect(differing).toEqual([]);
  });

  function importsOf(path: string): string[] {
    const source = readFileSync(`dist/${path}.js`, 'utf8');
    const [names]: Chunk = runInNewContext(`${source}\n;this[Symbol.for('vermeil/${path}')]`);
    return [...names]
      .filter((name) => name.startsWith('./'))
      .map((name) => posix.join('lexers', name))
      .flatMap((base) => [base, ...importsOf(base)]);
  }

  test('the bases of an entry are the chunks that its chunk imports', () => {
    for (const { name } of listLanguages()) {
      const { path, bases } = findLanguage(name)!;
      expect(new Set(bases), name).toEqual(new Set(importsOf(path)));
    }
  });
});

// Last, since a registration lasts.
test("a site's own name comes before every other reading", () => {
  registerLanguage({ name: 'My: Notes', aliases: ['output', 'js-next'], url: 'file:///notes.js' });
  for (const label of ['my: notes', 'Output', 'js-next{1}']) {
    expect(readLabel(label).name).toBe('my: notes');
  }
});
