// What differs most between engines, tried in all three. e2e/ has the details, in Chromium.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { CALLOUTS, rubyAsciidoctor } from '../../e2e/support/asciidoctor.ts';
import { block, DIST, DIST_URL, html, script } from '../../e2e/support/site.ts';
import { contrast, toHex } from '../../src/themes/colour.ts';
import { openChromium, openFirefox } from './puppeteer.ts';
import { Visitor, type Visit } from './visitor.ts';
import { consoleOf, openWebKit } from './webkit.ts';

const ENGINES = { Chromium: openChromium, Firefox: openFirefox, WebKit: openWebKit };

const BLOCKS = block('json', '{"a": 1}') + block('html', '<script>let a = "é"</script>');
const RUBY = `def add(a, b) # Sums\n\n  a + b + "${'long '.repeat(40)}"\nend`;
const PASTE_HERE = '<textarea></textarea>';

const asModule = (from: string) =>
  `<script type="module">import * as api from '${from}/index.js'; self.Vermeil = api</script>`;

const HOSTINGS: Record<string, (otherOrigin: string) => Visit> = {
  'on the same origin': () => ({}),
  'under a strict policy': () => ({ policy: "default-src 'self'" }),
  'on another origin': (other) => ({ head: script('', `${other}/dist`) }),
  'on disk': () => ({ head: script('', DIST_URL), onDisk: true }),
  'as a module': () => ({ head: asModule('/dist') }),
  'as a module on another origin': (other) => ({ head: asModule(`${other}/dist`) }),
};

let visitor: Visitor;

/** The classic script's fallback is a part; the module's loads lexers on the page. */
const lexedOnPage = () =>
  visitor.tab.evaluate(() => {
    const isModule = !!document.querySelector('[type=module]');
    return Symbol.for(isModule ? 'vermeil/lexers/html' : 'vermeil/parts/local-service') in self;
  });

/** Each element's computed colour as `#rrggbb`, whatever notation the engine reports it in. */
async function coloursOf(selector: string): Promise<string[]> {
  const pixels = await visitor.tab.evaluate((all) => {
    const context = document.createElement('canvas').getContext('2d')!;
    return [...document.querySelectorAll(all)].map((element) => {
      context.fillStyle = getComputedStyle(element).color;
      context.fillRect(0, 0, 1, 1);
      return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
    });
  }, selector);
  return pixels.map(toHex);
}

async function pasted(): Promise<string> {
  const { tab } = visitor;
  const read = () => tab.evaluate(() => document.querySelector('textarea')!.value);
  await tab.click('textarea');
  await tab.shortcut('v');
  await expect.poll(read).not.toBe('');
  return read();
}

function hostingTests(): void {
  for (const [title, visit] of Object.entries(HOSTINGS)) {
    test(`the worker lexes ${title}`, async () => {
      await visitor.open(BLOCKS, visit(visitor.otherOrigin));
      await visitor.finished();
      expect(await visitor.texts('.nl, .kd')).toEqual(['"a"', 'let']);
      expect(new Set(await coloursOf('pre, .nl, .kd')).size).toBe(3);
      expect(await lexedOnPage()).toBe(false);
    });
  }

  test('nothing is tried that a policy forbids', async () => {
    const listener = `<script nonce="a">self.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI))</script>`;
    await visitor.open(BLOCKS, {
      head: listener + script(),
      policy: "default-src 'self' 'nonce-a'",
    });
    await visitor.finished();
    expect(await visitor.tab.evaluate(() => Reflect.get(self, 'violations'))).toEqual([]);
  });

  test('the page lexes where workers are forbidden', async () => {
    await visitor.open(BLOCKS, { policy: "default-src 'self'; worker-src 'none'" });
    await visitor.finished();
    expect(await visitor.texts('.nl, .kd')).toEqual(['"a"', 'let']);
    expect(await lexedOnPage()).toBe(true);
  });

  test("the worker guesses, and runs a site's own lexer, on disk", async () => {
    const own = `<script>Vermeil.registerLanguage({
      name: 'own',
      define: (v) => v.lexer({ states: { root: [v.rule(/é+/, v.Keyword)] } }),
    })</script>`;
    const body = `${block('own', 'éé')}<pre><code>#!/usr/bin/env ruby\ndef a</code></pre>`;
    await visitor.open(body, { head: script('data-guess', DIST_URL) + own, onDisk: true });
    await visitor.finished();
    expect(await visitor.texts('.k')).toEqual(['éé', 'def']);
    expect(await lexedOnPage()).toBe(false);
  });
}

function calloutTest(): void {
  test("Asciidoctor's callouts stay as they are, on disk", async () => {
    const { folder, tab } = visitor;
    const adapter = ['-r', join(DIST, 'asciidoctor.rb'), '-a', 'source-highlighter=vermeil'];
    writeFileSync(join(folder, 'doc.adoc'), CALLOUTS);
    rubyAsciidoctor(folder, ...adapter, 'doc.adoc');
    const page = join(folder, 'doc.html');
    await tab.goto(pathToFileURL(page).href);
    await expect.poll(() => visitor.texts('#subs-no-callouts .mi')).toEqual(['1']);
    await expect.poll(() => visitor.texts('code[data-lang]:not([data-vermeil=done])')).toEqual([]);
    const [before, after] = await tab.evaluate(
      (source) =>
        [new DOMParser().parseFromString(source, 'text/html'), document].map((one) =>
          [...one.querySelectorAll('pre > code, pre .conum')].map((node) => node.textContent),
        ),
      readFileSync(page, 'utf8'),
    );
    expect(after).toEqual(before);
    expect(await visitor.texts('#guard-hash .conum')).toEqual(['(1)', '(2)', '(3)', '(4)']);
    expect(await visitor.texts('.conum span, .err')).toEqual([]);
    expect(await lexedOnPage()).toBe(false);
    await visitor.screenshot('callouts');
  });
}

function lineTests(): void {
  const NUMBERED = block('ruby', RUBY, 'data-line-numbers data-start="9" data-line="10-11"');

  test('numbers and marks leave the text as it was', async () => {
    const { tab } = visitor;
    await visitor.open(NUMBERED + block('ruby', RUBY) + PASTE_HERE);
    await visitor.finished();
    await visitor.screenshot('lines');
    expect(new Set(await coloursOf('pre, .k, .hll .s2')).size).toBe(3);
    const found = await tab.evaluate(() => {
      const [code, unnumbered] = document.querySelectorAll('code');
      const pre = code.parentElement!;
      const numbers = [...code.querySelectorAll<HTMLElement>('[data-number]')];
      const band = [...code.querySelectorAll('.hll')].at(-1)!.getBoundingClientRect();
      return {
        text: code.innerText,
        numbers: numbers.map((number) => number.dataset.number),
        addedHeight: pre.clientHeight - unnumbered.parentElement!.clientHeight,
        bandSpansScroll: band.width > pre.clientWidth,
      };
    });
    expect(found).toEqual({
      text: RUBY,
      numbers: ['9', '10', '11', '12'],
      addedHeight: 0,
      bandSpansScroll: true,
    });
    await tab.click('pre');
    await tab.evaluate(() => getSelection()!.selectAllChildren(document.querySelector('code')!));
    await tab.shortcut('c');
    expect((await pasted()).trimEnd()).toBe(RUBY);
  });

  for (const onDisk of [false, true]) {
    test(`the button copies a session's commands, ${onDisk ? 'on disk' : 'served'}`, async () => {
      const command = `echo ${onDisk} \\\n  done`;
      const session = block('console', `$ ${command}\noutput`, 'data-copy data-line-numbers');
      const head = script('', onDisk ? DIST_URL : '/dist');
      await visitor.open(session + PASTE_HERE, { head, onDisk });
      await visitor.finished();
      await visitor.tab.click('.vermeil-copy');
      await visitor.screenshot('copy');
      expect(await pasted()).toBe(command);
    });
  }
}

function themeTest(): void {
  test('the default theme follows a page that goes dark by a class', async () => {
    const style = '<style>.dark { color: #e4e4e7; background: #18181b }</style>';
    await visitor.open(block('ruby', RUBY) + BLOCKS, { head: style + script() });
    await visitor.finished();
    for (const [scheme, background] of [
      ['light', '#ffffff'],
      ['dark', '#18181b'],
    ]) {
      await visitor.tab.evaluate((name) => document.body.classList.add(name), scheme);
      await visitor.screenshot(scheme);
      const colours = [...new Set(await coloursOf('code span'))];
      expect(colours.length).toBeGreaterThan(5);
      expect(colours.filter((colour) => contrast(colour, background) < 4.5)).toEqual([]);
    }
  });
}

function largeTest(): void {
  test('a large block is painted where it is looked at, and keeps its text', async () => {
    const { tab } = visitor;
    const items = Array.from({ length: 20_000 }, (_, id) => ({ id }));
    const text = JSON.stringify(items, null, 2);
    await visitor.open(block('json', text, 'data-line-numbers'));
    await visitor.finished();
    expect((await visitor.texts('.mi'))[0]).toBe('0');
    await tab.evaluate(() => scrollTo(0, 1e7));
    await expect.poll(async () => (await visitor.texts('.mi')).at(-1)).toBe('19999');
    await visitor.screenshot('end');
    expect((await visitor.texts('.mi')).length).toBeLessThan(3000);
    expect((await visitor.texts('code'))[0] === text).toBe(true);
    const lastNumber = await tab.evaluate(() => {
      const last = [...document.querySelectorAll<HTMLElement>('[data-number]')].at(-1)!;
      return [last.dataset.number, last.getBoundingClientRect().top < innerHeight];
    });
    expect(lastNumber).toEqual([`${text.split('\n').length}`, true]);
  });
}

for (const [engine, openTab] of Object.entries(ENGINES)) {
  test.describe(engine, () => {
    test.describe.configure({ mode: 'default' });
    test.beforeAll(() => {
      visitor = new Visitor();
      return visitor.start(openTab);
    });
    test.afterAll(() => visitor.stop());
    hostingTests();
    calloutTest();
    lineTests();
    themeTest();
    largeTest();
  });
}

test('WebKit logs no error for a page on disk', async () => {
  const page = test.info().outputPath('page.html');
  const report = `<script>Vermeil.highlightAll().then((all) => {
    console.log('Finished: ' + all.map((one) => one.status));
  })</script>`;
  writeFileSync(page, html(script('', DIST_URL), BLOCKS + report));
  const lines = await consoleOf(pathToFileURL(page).href, 'Finished', test.info().outputDir);
  expect(lines).toEqual(['LOG Finished: done,done']);
});
