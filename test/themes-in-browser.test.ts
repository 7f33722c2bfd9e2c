import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findChromium } from '../scripts/find-program.mjs';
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
const LIGHT = ['rgb(238, 238, 238)', 'rgb(136, 0, 0)', 'rgb(0, 0, 136)'];
const DARK = ['rgb(17, 17, 17)', 'rgb(255, 136, 136)', 'rgb(255, 255, 255)'];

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

const styleOf = (selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], property);

const colours = async () => [
  await styleOf('pre', 'background-color'),
  await styleOf('.k', 'color'),
  await styleOf('.s2', 'color'),
];

test.each([
  ['page', '', 'dark', LIGHT],
  ['page', 'style="color-scheme: dark"', 'light', DARK],
  ['page', 'style="color-scheme: light dark"', 'dark', DARK],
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
    expect(await colours()).toEqual(['rgb(255, 255, 255)', ...LIGHT.slice(1)]);
  },
);

test('a dark theme prints dark on white', async () => {
  await show(themeCss(pair.dark), BLOCK, { media: 'print' });
  expect(await styleOf('pre', 'background-color')).toBe('rgb(255, 255, 255)');
  expect(await styleOf('.s2', 'color')).toBe('rgb(0, 0, 0)');
  expect(await styleOf('.k', 'color')).not.toBe(DARK[1]);
});

test("a theme outweighs Asciidoctor's stylesheet, even one that comes later", async () => {
  await show(themeCss(pair.dark) + ASCIIDOCTOR, LISTING);
  expect(await colours()).toEqual(DARK);
  expect(await styleOf('pre', 'box-shadow')).toBe('none');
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
  expect(await styleOf('code', 'background-color')).toBe('rgba(0, 0, 0, 0)');
});

test.each([
  ['a bare page', '', BLOCK],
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
