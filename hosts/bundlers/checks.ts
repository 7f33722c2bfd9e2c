// The page that each bundler builds, and what must hold for it and for the build.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { hexOf } from '../../e2e/support/contrast.ts';
import { examples } from '../../e2e/support/examples.ts';
import { block } from '../../e2e/support/site.ts';
import { contrast } from '../../src/themes/colour.ts';

export const [PAGE_ONLY] = examples('hosting.md', 'js');

/** Leaves the rest of the API where a test can call it. */
export const EVERYTHING = `${PAGE_ONLY}
import { guessLanguage, highlight } from 'vermeil';
import { htmlTable } from 'vermeil/format';
globalThis.api = { guessLanguage, highlight, htmlTable };`;

declare const api: typeof import('../../src/index.ts');

export const pageWith = (head: string): string =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>App</title>
  <link rel="icon" href="data:,">${head}</head><body>
  ${block('ruby', 'def add(a, b)\n  a + b\nend', 'data-line-numbers data-copy')}
  ${block('json', '{"a": 1}')}${block('html', '<script>let a</script>')}</body></html>`;

export async function expectThemed(page: Page, keyword: string): Promise<void> {
  const token = page.locator('.k', { hasText: keyword });
  await expect(token).toBeVisible();
  const plain = await token.evaluate((span) => getComputedStyle(span.closest('pre')!).color);
  await expect(token).not.toHaveCSS('color', plain);
  // A bundler's CSS minifier must leave the theme able to follow the page.
  for (const [color, ground] of [
    ['white', '#000000'],
    ['black', '#ffffff'],
  ]) {
    await page.evaluate((text) => document.body.style.setProperty('color', text), color);
    expect(contrast(await hexOf(token), ground)).toBeGreaterThan(4.5);
  }
}

const hasRuby = () => Symbol.for('vermeil/lexers/ruby') in globalThis;

async function expectLexedInWorker(page: Page): Promise<void> {
  await expectThemed(page, 'def');
  expect(await Promise.all(page.workers().map((one) => one.evaluate(hasRuby)))).toEqual([true]);
  expect(await page.evaluate(hasRuby)).toBe(false);
}

export async function expectPageColoured(page: Page): Promise<void> {
  await expect(page.locator('[data-vermeil=done]')).toHaveCount(3);
  await expect(page.locator('.nl')).toHaveText('"a"');
  await expect(page.locator('.kd')).toHaveText('let');
  await expect(page.locator('.vermeil-copy')).toBeAttached();
  await expectLexedInWorker(page);
  await page.screenshot({ path: test.info().outputPath('page.png') });
}

export async function expectStringFunctions(page: Page): Promise<void> {
  await page.waitForFunction(() => 'api' in globalThis);
  const results = await page.evaluate(() =>
    Promise.all([api.highlight('pass', 'python'), api.guessLanguage({ filename: 'a.rb' })]),
  );
  expect(results).toEqual(['<span class="k">pass</span>', 'ruby']);
}

/** Types into a page that shows its textarea's text, in its input's language, with a recipe. */
export async function expectComponentToFollow(page: Page): Promise<void> {
  await expectLexedInWorker(page);
  await page.locator('textarea').fill('pass if a < 1');
  await expect(page.locator('code .k')).toHaveText(['if']);
  await page.locator('input').fill('python');
  await expect(page.locator('code .k')).toHaveText(['pass', 'if']);
  await expect(page.locator('code')).toHaveText('pass if a < 1');
  await expectThemed(page, 'pass');
}

const readChunk = (path: string) => readFileSync(`dist/${path}`, 'utf8');

/** A chunk's longest list of words, which no minifier changes. */
function fingerprintOf(chunk: string): string | undefined {
  const lists = chunk.match(/[a-z_]+(?: [a-z_]+){4,}/g) ?? [];
  return lists.sort((a, b) => b.length - a.length).at(0);
}

/** How many copies a build has of the guesser and of each lexer that can be told from the rest. */
export function copiesIn(output: Map<string, string>): Set<number> {
  const lexers = readdirSync('dist/lexers').map((name) => `lexers/${name}`);
  const chunks = [...lexers, 'guesser.js'].map(readChunk);
  const count = (words: string, texts: string[]) =>
    texts.filter((text) => text.includes(words)).length;
  const fingerprints = chunks
    .flatMap((chunk) => fingerprintOf(chunk) ?? [])
    .filter((words) => count(words, [...chunks, readChunk('vermeil.js')]) === 1);
  expect(fingerprints).toContain(fingerprintOf(readChunk('guesser.js')));
  expect(fingerprints.length).toBeGreaterThan(lexers.length / 3);
  return new Set(fingerprints.map((words) => count(words, [...output.values()])));
}

export const expectEachChunkOnce = (output: Map<string, string>): void =>
  expect(copiesIn(output)).toEqual(new Set([1]));

/** The names of the files that hold page code, the worker or a theme. */
export const pageFilesIn = (output: Map<string, string>): string[] =>
  [...output]
    .filter(([, text]) => /adoptedStyleSheets|importScripts|\.vermeil[^{]*\.kd/.test(text))
    .map(([name]) => name);
