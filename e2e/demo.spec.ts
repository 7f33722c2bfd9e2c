// The demo site, used as a visitor would use it.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { buildDemo } from '../scripts/build-demo.ts';
import { serve } from '../scripts/static-server.ts';
import { DIST } from './support/site.ts';

const test = base.extend({
  demo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), 'vermeil-demo-'));
      await buildDemo(folder);
      const server = await serve({ '/': folder });
      await use(server.origin);
      server.close();
      rmSync(folder, { recursive: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  baseURL: ({ demo }, use) => use(demo),
  page: async ({ page, demo }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (line) => line.text().startsWith('Vermeil') && faults.push(line.text()));
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    page.on(
      'request',
      (request) => new URL(request.url()).origin === demo || faults.push(request.url()),
    );
    await use(page);
    expect(faults, 'errors, warnings, missing files and requests to other hosts').toEqual([]);
  },
});

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const sample = (name) => readFileSync(`lexers/samples/${name}.txt`, 'utf8').replace(/\n$/, '');
const editor = (page) => page.getByRole('textbox', { name: 'Code' });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const background = (locator) => locator.evaluate((one) => getComputedStyle(one).backgroundColor);
const figure = async (page, id) => +(await page.locator(id).textContent()).replace(/\D/g, '');

async function openPlayground(page) {
  await page.goto('/');
  await expect(editor(page)).toHaveValue(sample('python'));
  await expect(page.locator('#editor .k').first()).toBeVisible();
}

async function drop(page, name, contents) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(contents)]],
  );
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
}

test.describe('the playground', () => {
  test('offers every language, and fetches a sample only when it is picked', async ({ page }) => {
    const fetched = [];
    page.on('request', (request) => fetched.push(...(request.url().match(/\w+\.txt$/) ?? [])));
    await openPlayground(page);
    const names = await page.evaluate(() => Vermeil.listLanguages().map(({ name }) => name));
    await expect(page.locator('#language option')).toHaveText(names.sort());
    await page.getByLabel('Language').selectOption('ruby');
    await expect(editor(page)).toHaveValue(sample('ruby'));
    await expect(page.locator('#editor pre')).toHaveAttribute('data-lang', 'ruby');
    expect(fetched).toEqual(['python.txt', 'ruby.txt']);
  });

  test('keeps the colours in step with typing, and markup as text', async ({ page }) => {
    await openPlayground(page);
    await editor(page).press('Control+Home');
    await page.keyboard.type('x = "<img src=x>"\nwhile 1: passs');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Enter');
    const text = `x = "<img src=x>"\nwhile 1: pass\n${sample('python')}`;
    await expect(editor(page)).toHaveValue(text);
    await expect(page.locator('#editor .k').nth(1)).toHaveText('pass');
    expect(await page.locator('#editor code').textContent()).toBe(`${text}\n`);
    await expect(page.locator('#editor img')).toHaveCount(0);
    await expect(page.locator('#editor [data-number]')).toHaveCount(text.split('\n').length);
  });

  test('puts the caret where the coloured text is clicked', async ({ page }) => {
    await openPlayground(page);
    await editor(page).fill('a = 1\n\tb = "long enough to drift" + 42');
    const { x, y, height } = await page.locator('#editor .mi', { hasText: '42' }).boundingBox();
    await page.mouse.click(x + 1, y + height / 2);
    await page.keyboard.type('-');
    await expect(editor(page)).toHaveValue(/\+ -42$/);
  });

  test('applies a theme and copies the tag for it, by keyboard', async ({ page }) => {
    await openPlayground(page);
    await page.getByLabel('Theme').focus();
    await page.keyboard.type('nord');
    await expect(page.locator('#editor pre')).toHaveCSS('background-color', 'rgb(46, 52, 64)');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Space');
    await expect(page.locator('#editor [data-number]')).toHaveCount(0);
    for (const stop of [
      button(page, 'Show sample'),
      button(page, 'Open a file'),
      editor(page),
      button(page, 'Copy tag'),
    ]) {
      await page.keyboard.press('Tab');
      await expect(stop).toBeFocused();
    }
    await page.keyboard.press('Enter');
    await expect
      .poll(() => clipboard(page))
      .toBe('<script src="dist/vermeil.js" data-theme="nord"></script>');
  });

  test('guesses the language of a dropped file', async ({ page }) => {
    await openPlayground(page);
    for (const [name, contents, language, text] of [
      ['<b>tide.rb', 'puts 1\r\n', 'ruby', 'puts 1\n'],
      ['deploy', '#!/bin/sh\nls', 'shell', '#!/bin/sh\nls'],
      ['wide.json', Buffer.from('\ufeff["é"]', 'utf16le'), 'json', '["é"]'],
      ['notes', 'buy milk', 'plaintext', 'buy milk'],
    ]) {
      await drop(page, name, contents);
      await expect(page.locator('#message')).toContainText(`Opened ${name} as`);
      await expect(page.getByLabel('Language')).toHaveValue(language);
      await expect(editor(page)).toHaveValue(text);
    }
  });

  test('says why it refuses a file, and keeps what was typed', async ({ page }) => {
    await openPlayground(page);
    await editor(page).fill('mine = 1');
    for (const [name, contents, reason] of [
      ['logo.png', [0x89, 0x50, 0x4e, 0x47, 0, 0], 'is a binary file'],
      ['zeros.py', [65, 0, 0], 'is a binary file'],
      ['latin.txt', [0x63, 0xe9, 0x20], 'is not UTF-8'],
      ['nothing.js', [], 'is empty'],
    ]) {
      await drop(page, name, contents);
      await expect(page.locator('#message')).toContainText(`${name} ${reason}`);
      await expect(editor(page)).toHaveValue('mine = 1');
      await expect(page.getByLabel('Language')).toHaveValue('python');
    }
  });

  test('keeps typed text through other languages, samples, files and pages', async ({ page }) => {
    await openPlayground(page);
    await editor(page).fill('first = 1');
    await page.getByLabel('Language').selectOption('ruby');
    await expect(page.locator('#editor pre')).toHaveAttribute('data-lang', 'ruby');
    await expect(editor(page)).toHaveValue('first = 1');
    await button(page, 'Show sample').click();
    await expect(editor(page)).toHaveValue(sample('ruby'));
    await editor(page).fill('second = 2');
    await drop(page, 'a.json', '[]');
    await expect(editor(page)).toHaveValue('[]');
    await button(page, 'Restore my text').click();
    await expect(page.getByLabel('Language')).toHaveValue('ruby');
    await page.getByRole('link', { name: 'Themes', exact: true }).click();
    await page.getByRole('link', { name: 'Try nord' }).click();
    await expect(page.getByLabel('Theme')).toHaveValue('nord');
    await expect(editor(page)).toHaveValue('second = 2');
    await button(page, 'Restore my text').click();
    await expect(editor(page)).toHaveValue('first = 1');
  });

  test('shows a long file read-only', async ({ page }) => {
    await openPlayground(page);
    await editor(page).fill('mine = 1');
    const text = JSON.stringify(Array(30_000).fill({ level: 2.5 }), null, 2);
    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Open a file').click();
    await (await chooser).setFiles({ name: 'big.json', mimeType: '', buffer: Buffer.from(text) });
    await expect(page.locator('#editor .mf').first()).toBeVisible();
    await expect(page.locator('#message')).toContainText('read-only');
    expect((await page.locator('#editor code').textContent()) === text).toBe(true);
    await button(page, 'Restore my text').click();
    await expect(editor(page)).toHaveValue('mine = 1');
    await expect(editor(page)).toBeFocused();
  });

  test('reports a sample that does not load', async ({ page }) => {
    await openPlayground(page);
    await page.route('**/ruby.txt', (route) => route.abort());
    await page.getByLabel('Language').selectOption('ruby');
    await expect(page.locator('#message')).toContainText('Could not load the ruby sample');
    await expect(editor(page)).toHaveValue(sample('python'));
  });
});

test('the gallery names every theme, and gives each card its own colours', async ({ page }) => {
  await page.goto('/themes.html');
  await page.getByLabel('Language').selectOption('json');
  const cards = await page.locator('[data-card]').count();
  await expect(page.locator('pre[data-lang=json] [data-vermeil=done]')).toHaveCount(cards);
  const named = (await page.locator('.caption').allInnerTexts()).join(' ').split(/[\s,]+/);
  const built = readdirSync(join(DIST, 'themes')).map((file) => file.replace(/\.css$/, ''));
  expect(named).toEqual(expect.arrayContaining(built));
  expect(await background(page.locator('[data-card=nord] pre'))).toBe('rgb(46, 52, 64)');
  expect(await background(page.locator('[data-card=dracula] pre'))).toBe('rgb(40, 42, 54)');
});

test('the Asciidoctor page is a live editor, whose preview is never plain', async ({ page }) => {
  await page.goto('/asciidoctor.html');
  const [ruby, python] = ['ruby', 'python'].map((name) =>
    page.locator(`#preview pre[data-lang=${name}]`),
  );
  await expect(ruby.locator('.k')).toHaveText(['def', 'end']);
  await expect(ruby.locator('.conum')).toHaveCount(2);
  await expect(python.locator('[data-number]').first()).toHaveAttribute('data-number', '41');
  await expect(python.locator('.hll')).toHaveText([/if before/, /return now/]);

  const keywordsInEachDraw = await page.locator('#preview').evaluateHandle((preview) => {
    const counts: number[] = [];
    const count = () => counts.push(preview.querySelectorAll('.k').length);
    new MutationObserver(count).observe(preview, { childList: true });
    return counts;
  });
  const editor = page.getByRole('textbox');
  await editor.fill('pass:[<img src="icon.svg" onload="alert()">]\n\n[source,sql]\n----\nSELECT');
  await editor.pressSequentially(' 123\n----');
  await expect(page.locator('#preview code')).toHaveText('SELECT 123');
  await expect(page.locator('#preview img')).not.toHaveAttribute('onload');
  expect(new Set(await keywordsInEachDraw.jsonValue())).toEqual(new Set([1]));

  await editor.pressSequentially('\n\n[source,nonesuch]\na');
  await expect(page.locator('#message')).toContainText('"nonesuch" block stays plain');
  await page.reload();
  await expect(page.locator('#preview code')).toHaveText(['SELECT 123', 'a']);
});

test('the large page colours valid JSON to its end, and its meter sees a stall', async ({
  page,
}) => {
  await page.goto('/large.html');
  await expect(page.locator('#message')).toContainText('coloured by Vermeil');
  const [length, last] = await page
    .locator('#stage code')
    .evaluate(({ textContent }) => [textContent.length, JSON.parse(textContent).at(-1).id]);
  expect(length).toBeGreaterThanOrEqual(5e6);
  await page.locator('#stage pre').press('End');
  await expect(page.locator('#stage .mi').getByText(`${last}`, { exact: true })).toBeVisible();

  // A stall longer than any so far must raise the figure, however slow the machine is.
  const stall = (await figure(page, '#stall')) + 200;
  await page.evaluate((time) => {
    for (const end = performance.now() + time; performance.now() < end;);
  }, stall);
  await expect.poll(() => figure(page, '#stall')).toBeGreaterThanOrEqual(stall);

  await button(page, 'Compare: 1 MB, plain').click();
  await expect(page.locator('#message')).toContainText('with no highlighter');
  await expect(page.locator('#spans')).toHaveText('0');
});

for (const name of ['index', 'themes', 'asciidoctor', 'large']) {
  test(`${name}.html fits a phone, and has a light and a dark look`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(`/${name}.html`);
    await expect(page.locator('[data-vermeil=done]').first()).toBeAttached();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    const parts = [page.locator('body'), page.locator('pre').first()];
    const light = await Promise.all(parts.map(background));
    await page.emulateMedia({ colorScheme: 'dark' });
    for (const [at, part] of parts.entries())
      await expect(part).not.toHaveCSS('background-color', light[at]);
    await button(page, 'Dark').click();
    for (const [at, part] of parts.entries())
      await expect(part).toHaveCSS('background-color', light[at]);
  });
}

test('the streaming page colours what arrives, and can be paused', async ({ page }) => {
  await page.goto('/stream.html');
  await expect(page.locator('#stage .k').first()).toBeAttached();
  await page.locator('#language').selectOption('json');
  await expect(page.locator('#stage .nl').nth(2)).toBeAttached();
  await button(page, 'Pause').click();
  const text = await page.locator('#stage code').textContent();
  expect(`${sample('json')}\n\n`.repeat(500).startsWith(text)).toBe(true);
  await expect.poll(() => figure(page, '#length')).toBe([...text].length);
});
