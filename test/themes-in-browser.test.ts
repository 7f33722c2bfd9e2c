import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findChromium } from '../scripts/find-program.mjs';
import { hexOf } from '../e2e/support/contrast.ts';
import { themeCss, themes } from '../src/format/index.ts';

const ASCIIDOCTOR = readFileSync(
  'node_modules/@asciidoctor/core/data/asciidoctor-default.css',
  'utf8',
).replace(/@import[^;]*;/g, '');
const BLOCK = `<pre class="highlight vermeil"><code><span class="k">if</span> <span class="s2">"a"</span>
<span class="hll"><span class="c1"># b</span> <i class="conum" data-value="1"></i></span></code></pre>`;
const LISTING = `<div class="doc"><div class="listingblock"><div class="content">${BLOCK}</div></div></div>`;

const pair = {
  light: { foreground: '#000', background: '#eee', tokens: { k: '#800', s: '#008' } },
  dark: { foreground: '#fff', background: '#111', tokens: { k: '#f88' } },
};
const LIGHT = ['#eeeeee', '#880000', '#000088'];
const DARK = ['#111111', '#ff8888', '#ffffff'];

let browser, page;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium() });
  page = await browser.newPage();
}, 60_000);
afterAll(() => browser.close());

async function show(css, body, { colorScheme = 'light', media = 'screen' } = {}) {
  await page.emulateMedia({ colorScheme, media });
  await page.setContent(`<!doctype html><style>${css}</style>${body}<p>after</p>`);
}

const styleOf = (selector, property) => hexOf(page.locator(selector), property);

const colours = async () => [
  await styleOf('pre', 'background-color'),
  await styleOf('.k', 'color'),
  await styleOf('.s2', 'color'),
];

test.each([
  ['page', '', 'dark', LIGHT],
  ['page', 'style="color-scheme: dark"', 'light', DARK],
  ['page', 'style="color-scheme: light dark"', 'dark', DARK],
  ['page', 'style="color: #ccc"', 'light', DARK],
  ['system', '', 'light', LIGHT],
  ['system', '', 'dark', DARK],
  ['.dark', '', 'dark', LIGHT],
  ['.night, .dark', 'class="dark"', 'light', DARK],
])(
  'a pair that follows %s, inside <div %s>, on a %s system',
  async (darkWhen, attribute, colorScheme, expected) => {
    const body = `<div ${attribute}>${BLOCK}</div>`;
    await show(themeCss(pair, { darkWhen }), body, { colorScheme });
    expect(await colours()).toEqual(expected);
    await page.emulateMedia({ media: 'print' });
    expect(await colours()).toEqual(['#ffffff', ...LIGHT.slice(1)]);
  },
);

const withError = (foreground, background, err) => ({ foreground, background, tokens: { err } });

test.each([
  [
    'usual',
    withError('#000', '#eeeeee', '#ffffff on #aa0000'),
    withError('#fff', '#111111', '#ffeeee on #550000'),
  ],
  [
    'swapped',
    withError('#fff', '#111111', '#ffaaaa on #550000'),
    withError('#000', '#eeeeee', '#aa0000 on #ffeeee'),
  ],
  [
    'both light',
    withError('#000', '#eeeeee', '#aa0000 on #ffeeee'),
    withError('#000', '#cccccc', '#0000aa on #eeeeff'),
  ],
])('a pair whose halves are %s has exactly their colours', async (_, light, dark) => {
  for (const [text, half] of [
    ['#222', light],
    ['#ddd', dark],
  ]) {
    await show(
      `body { color: ${text} } ${themeCss({ light, dark })}`,
      '<pre class="vermeil"><span class="err">a</span></pre>',
    );
    expect(await styleOf('pre', 'background-color')).toBe(half.background);
    expect(
      `${await styleOf('.err', 'color')} on ${await styleOf('.err', 'background-color')}`,
    ).toBe(half.tokens.err);
  }
});

test('a dark theme prints dark on white', async () => {
  await show(themeCss(pair.dark), BLOCK, { media: 'print' });
  expect(await styleOf('pre', 'background-color')).toBe('#ffffff');
  expect(await styleOf('.s2', 'color')).toBe('#000000');
  expect(await styleOf('.k', 'color')).not.toBe(DARK[1]);
});

test("a theme outweighs Asciidoctor's stylesheet, even one that comes later", async () => {
  await show(themeCss(pair.dark) + ASCIIDOCTOR, LISTING);
  expect(await colours()).toEqual(DARK);
  expect([await styleOf('.conum', 'color'), await styleOf('.conum', 'background-color')]).toEqual([
    DARK[0],
    DARK[2],
  ]);
});

test('a theme clears colours that the page puts on code', async () => {
  await show(
    `${themeCss(pair.dark)} .doc pre.highlight > code { color: #222; background: #fafafa }`,
    LISTING,
  );
  expect(await colours()).toEqual(DARK);
  expect(await styleOf('code', 'background-color')).toBe('#00000000');
});

test.each([
  ['a page that pads its blocks', 'pre { padding: 3px }', BLOCK],
  ["Asciidoctor's page", ASCIIDOCTOR, LISTING],
])('no theme moves anything on %s', async (_, css, body) => {
  const boxes = () =>
    page.$$eval('pre, .k, .conum, p', (all) =>
      all.map((one) => one.getBoundingClientRect()).map(({ x, y }) => [x, y].map(Math.round)),
    );
  await show(css, body);
  const before = await boxes();
  for (const name of Object.keys(themes)) {
    await show(css + themeCss(name), body);
    expect(await boxes(), name).toEqual(before);
  }
});
