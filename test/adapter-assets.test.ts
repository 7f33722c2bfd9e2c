// A page that is one file can fetch nothing, so the adapters must foresee each lexer that it uses.
import { expect, test, vi } from 'vitest';
import { casesOf } from '../scripts/lexer-checks/cases.ts';
import { importLexer, lexerNames, sampleOf } from '../scripts/lexer-sources.ts';
import { scriptsFor } from '../src/asciidoctor/assets.ts';
import type { Lexer } from '../src/engine/grammar.ts';
import { Run } from '../src/engine/run.ts';
import { readLabel } from '../src/languages/label.ts';

vi.mock('../src/asciidoctor/dist-path.ts', () => ({ distPath: (file: string) => `dist/${file}` }));

const foreseen = (request: string, source: string): string[] =>
  scriptsFor([{ request, source, features: [] }])
    .filter((file) => file.startsWith('lexers/'))
    .map((file) => file.slice('lexers/'.length, -'.js'.length));

async function lexersUsed(request: string, text: string): Promise<string[]> {
  const { name, options } = readLabel(request);
  const lexers = new Map<string, Lexer>([[name, (await importLexer(name)).default]]);
  const find = (label: string) => {
    const { entry } = readLabel(label);
    return entry ? lexers.get(entry.name) : null;
  };
  const run = new Run({ text, options, maxLength: Infinity }, lexers.get(name)!, find);
  for (run.advance(); run.missing; run.advance()) {
    const missing = readLabel(run.missing).name;
    lexers.set(missing, (await importLexer(missing)).default);
  }
  return [...lexers.keys()];
}

test('every lexer that a sample or a case embeds is foreseen', async () => {
  const blocks = lexerNames().flatMap((language) => [
    { language, code: sampleOf(language) },
    ...casesOf(language),
  ]);
  const unforeseen = new Set<string>();
  for (const { language, code } of blocks) {
    const expected = foreseen(language, code);
    for (const used of await lexersUsed(language, code)) {
      if (!expected.includes(used)) unforeseen.add(`${language} embeds ${used}`);
    }
  }
  expect([...unforeseen]).toEqual([]);
});

test('a name counts in a fence, but not in prose or in a language that embeds none', () => {
  const markdown = foreseen('markdown', 'How to make the tea:\n\n``` ruby3\nboil\n```');
  expect(markdown).toContain('ruby');
  expect(markdown).not.toContain('make');
  expect(foreseen('json', '["ruby"]')).toEqual(['json']);
});
