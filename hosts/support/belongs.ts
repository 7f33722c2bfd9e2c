// What must hold for guide.md on every site.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test, type Page } from '@playwright/test';
import type axeCore from 'axe-core';
import { piecesOf } from '../../e2e/support/contrast.ts';

declare const axe: typeof axeCore;

export const GUIDE = readFileSync(new URL('guide.md', import.meta.url), 'utf8');
const LABELLED_BLOCKS = 4;

export const packageFile = (path: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(path), 'utf8');

/** Sites' themes link fonts and scripts on the web, which the tests do without. */
export const stayLocal = (page: Page) =>
  page.route(
    (url) => url.protocol.startsWith('http') && url.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );

/** How the `pre` and its `code` are framed. */
const boxOf = (page: Page, text: string) =>
  page.locator('pre', { hasText: text }).evaluate((pre) =>
    [pre, pre.querySelector('code')!].map((element) => {
      const { backgroundColor, border, borderRadius, boxShadow, padding } =
        getComputedStyle(element);
      return { backgroundColor, border, borderRadius, boxShadow, padding };
    }),
  );

async function expectReadableColours(page: Page): Promise<void> {
  const pieces = await piecesOf(page);
  expect(new Set(pieces.map(({ colour }) => colour)).size).toBeGreaterThan(6);
  expect(pieces.filter(({ contrast }) => contrast < 4.5)).toEqual([]);
}

async function expectNoOverflow(page: Page): Promise<void> {
  const desk = page.viewportSize()!;
  for (const size of [{ width: 360, height: 720 }, desk]) {
    await page.setViewportSize(size);
    const spills = await page.$$eval('html, pre.vermeil', (all) =>
      all
        .filter((one) => one.scrollWidth > one.clientWidth)
        .filter((one) => one.matches('html') || getComputedStyle(one).overflowX === 'visible')
        .map((one) => one.localName),
    );
    expect(spills, `at ${size.width} px`).toEqual([]);
  }
}

async function expectAccessible(page: Page): Promise<void> {
  await page.addScriptTag({ content: packageFile('axe-core') });
  const violations = await page.evaluate(async () => {
    const results = await axe.run('.vermeil', { preload: false });
    return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  });
  expect(violations).toEqual([]);
}

/** Turns on what a Markdown fence cannot ask for, in the first block and in the long one. */
async function decorate(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const blocks = document.querySelectorAll<HTMLElement>('[data-vermeil=done]');
    Object.assign(blocks[0].dataset, { line: '2', lineNumbers: '', copy: '' });
    Object.assign(blocks[3].dataset, { line: '1' });
    await Vermeil.highlightAll();
  });
  await expect(page.locator('.vermeil .hll')).toHaveCount(2);
}

/** A named theme brings its own background, so has `ownBox`. Leaves a screenshot in test-results/hosts. */
export async function expectToBelong(page: Page, { ownBox = false } = {}): Promise<void> {
  await expect(page.locator('[data-vermeil=done]:has(span)')).toHaveCount(LABELLED_BLOCKS);
  // It resolves once the theme applies.
  await page.evaluate(() => Vermeil.highlightAll().then(() => {}));
  if (!ownBox) expect(await boxOf(page, 'def add')).toEqual(await boxOf(page, 'no language'));
  await decorate(page);
  await page.locator('pre.vermeil').first().hover();
  await page.screenshot({ path: test.info().outputPath('page.png'), animations: 'disabled' });
  await expectReadableColours(page);
  await expectNoOverflow(page);
  await expectAccessible(page);
}
