// How themes get on with the page around them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ORDINARY_LIMITS } from '../src/themes/grounds.ts';
import { tokenNames } from '../src/themes/token-names.ts';
import { hardToRead, hexOf } from './support/contrast.ts';
import { block, DIST, expect, script, test } from './support/site.ts';

const CODE = 'def add(a, b):  # sum\n    return a + len("b") + 1';
const PYTHON = block('python', CODE, 'data-line="2" data-line-numbers');
const LONG = block('python', `text = "${'wide '.repeat(80)}"`);
const KEYWORD = { light: '#b3261e', dark: '#ff9a88' };
const NORD = { keyword: '#81a1c1', text: '#d8dee9', background: '#2e3440' };

const style = (css: string) => `<style>${css}</style>`;
const themeLink = (name: string) => `<link rel="stylesheet" href="/dist/themes/${name}.css">`;
const rougeCss = (name: string, scope: string) =>
  execFileSync('rougify', ['style', name, '--scope', scope], { encoding: 'utf8' });

async function show({ page, site }, body: string, head: string) {
  await site.open(body, head);
  await page.evaluate(() => Vermeil.highlightAll());
}

test('the default theme is at most 1.5 kB gzipped', () => {
  expect(gzipSync(readFileSync(`${DIST}/themes/default.css`)).length).toBeLessThanOrEqual(1500);
});

const DARK_MODES = {
  'color-scheme': '.on { color-scheme: dark }',
  'a class': '.on body { background: #111; color: #ddd } .on pre { background: #222 }',
  'translucent text': '.on body { background: #2e303e; color: #e9ebfcb0 }',
  'a dark pre on a light page': '.on pre { background: #002b36; color: #93a1a1 }',
  'a colour on code alone': '.on pre { background: #000 } .on code { color: #0f0 }',
};

for (const [name, css] of Object.entries(DARK_MODES)) {
  test(`the default theme follows ${name}, at once`, async ({ page, site }) => {
    await show({ page, site }, PYTHON, style(css) + script());
    expect(await hexOf(page.locator('.k'))).toBe(KEYWORD.light);
    await page.evaluate(() => document.documentElement.classList.add('on'));
    expect(await hexOf(page.locator('.k'))).toBe(KEYWORD.dark);
    expect(await hardToRead(page)).toEqual([]);
  });
}

test('the default theme meets AA for every class on ordinary backgrounds', async ({
  page,
  site,
}) => {
  const tokens = [...tokenNames.keys()].map((type) => `<span class="${type}">x</span>`).join('');
  const grounds = [
    ...['#fff', '#eef', '#fdf6e3', ORDINARY_LIMITS.light].map((ground) => [ground, '#222']),
    ...['#000', '#282c34', '#2e3440', ORDINARY_LIMITS.dark].map((ground) => [ground, '#ddd']),
  ];
  const blocks = grounds.map(
    ([ground, text]) =>
      `<pre class="vermeil" style="background: ${ground}; color: ${text}">${tokens}\n<span class="hll">${tokens}</span></pre>`,
  );
  await site.open(blocks.join(''), themeLink('default'));
  expect(await hardToRead(page)).toEqual([]);
});

test('a browser without relative colours gets a light block', async ({ page, site }) => {
  const css = readFileSync(`${DIST}/themes/default.css`, 'utf8').replaceAll('rgb(from', 'rgb(form');
  const head = style(`body { background: #111; color: #ddd } ${css}`) + script('data-theme="none"');
  await show({ page, site }, PYTHON, head);
  expect(await hexOf(page.locator('.k'))).toBe(KEYWORD.light);
  expect(await hardToRead(page)).toEqual([]);
});

test('a named pair follows the page, background and all', async ({ page, site }) => {
  await show(
    { page, site },
    PYTHON,
    style(DARK_MODES['a class']) + script('data-theme="github.auto"'),
  );
  const colours = async () => [
    await hexOf(page.locator('pre'), 'background-color'),
    await hexOf(page.locator('.k')),
  ];
  expect(await colours()).toEqual(['#f6f8fa', '#cf222e']);
  await page.evaluate(() => document.documentElement.classList.add('on'));
  expect(await colours()).toEqual(['#161b22', '#ff7b72']);
  expect(await hardToRead(page)).toEqual([]);
});

for (const css of [
  '',
  '.highlight { background: #ff0; padding: 2px }',
  'pre { border: 1px solid; padding: 7px; border-radius: 5px; background: #eef }',
]) {
  test(`a labelled block has the box of an unlabelled one: ${css || 'unstyled'}`, async ({
    page,
    site,
  }) => {
    await show(
      { page, site },
      `${block('python', 'a')}<pre><code>a</code></pre>`,
      style(css) + script(),
    );
    const boxes = await page.$$eval('pre', (all) =>
      all.map((pre) => {
        const { background, border, borderRadius, boxShadow, padding, width, height } =
          getComputedStyle(pre);
        return { background, border, borderRadius, boxShadow, padding, width, height };
      }),
    );
    expect(boxes[0]).toEqual(boxes[1]);
  });
}

test('a named theme pads a block, unless the site has a say', async ({ page, site }) => {
  const body = PYTHON + block('python', 'a', 'class="tight"');
  await show({ page, site }, body, style('.tight { padding: 0 }') + script('data-theme="nord"'));
  await expect(page.locator('pre').first()).not.toHaveCSS('padding-left', '0px');
  await expect(page.locator('pre').first()).toHaveCSS('box-shadow', 'none');
  await expect(page.locator('.tight')).toHaveCSS('padding-left', '0px');
});

const SITE_SCOPES = {
  '.highlight': PYTHON,
  'html body .codehilite': `<div class="codehilite">${PYTHON}</div>`,
  code: PYTHON,
};

for (const [scope, body] of Object.entries(SITE_SCOPES)) {
  test(`a site's Rouge rules under ${scope} give way to the theme`, async ({ page, site }) => {
    const rules = style(
      `${rougeCss('colorful', scope)} ${scope} .n { color: #333d45 } ${scope} .hll { background: #ffc }`,
    );
    await show({ page, site }, body + rules, script('data-theme="nord"'));
    expect(await hexOf(page.locator('.k'))).toBe(NORD.keyword);
    expect(await hexOf(page.locator('.n'))).toBe(NORD.text);
    expect(await hexOf(page.locator('.hll'), 'background-color')).toBe('#3b4252');
    expect(await hexOf(page.locator('.s2, .s'), 'background-color')).toBe('#00000000');
  });
}

test("a site's Rouge rules apply under the theme `none`", async ({ page, site }) => {
  await show(
    { page, site },
    PYTHON,
    style('.highlight .k { color: #123456 }') + script('data-theme="none"'),
  );
  expect(await hexOf(page.locator('.k'))).toBe('#123456');
});

test("a site's stylesheet counts when it arrives after the script", async ({ page, site }) => {
  site.write('site.css', '.highlight { background: #ff0 } .codehilite .k { color: #fefefe }');
  site.delayed.set('/site.css', () => page.locator('pre.vermeil').waitFor({ state: 'attached' }));
  const head = `${script()}<link rel="stylesheet" href="site.css">`;
  await show({ page, site }, `<div class="codehilite">${PYTHON}</div>`, head);
  expect(await hexOf(page.locator('.k'))).toBe(KEYWORD.light);
  expect(await hexOf(page.locator('pre'), 'background-color')).toBe('#00000000');
});

test('a rule for pre.highlight applies', async ({ page, site }) => {
  await show({ page, site }, PYTHON, style('pre.highlight { background: #ff0 }') + script());
  expect(await hexOf(page.locator('pre'), 'background-color')).toBe('#ffff00');
});

const MINE = style('.vermeil .k { color: #123456 } .vermeil .n { font-weight: 900 }');
const SITES = style('.highlight .k, .highlight .n, .highlight .mi { color: #fefefe }');
const ORDERS = {
  'before the theme': MINE + script(),
  'after the theme': themeLink('default') + script() + MINE,
  "before a site's rules": MINE + SITES + script(),
  "after a site's rules": SITES + MINE + script(),
};

for (const [name, head] of Object.entries(ORDERS)) {
  test(`a rule for .vermeil wins ${name}`, async ({ page, site }) => {
    await show({ page, site }, `<div class="highlight">${PYTHON}</div>`, head);
    expect(await hexOf(page.locator('.k'))).toBe('#123456');
    await expect(page.locator('.n').first()).toHaveCSS('font-weight', '900');
    expect(await hardToRead(page)).toEqual([]);
  });
}

for (const theme of ['default', 'bw', 'github.auto']) {
  test(`variables set the main colours of ${theme}`, async ({ page, site }) => {
    const variables = ':root { --vermeil-keyword: #123456; --vermeil-marked: #abcdef }';
    await show({ page, site }, PYTHON, style(variables) + SITES + script(`data-theme="${theme}"`));
    expect(await hexOf(page.locator('.k'))).toBe('#123456');
    expect(await hexOf(page.locator('.hll'), 'background-color')).toBe('#abcdef');
  });
}

test("a link keeps its token's colour", async ({ page, site }) => {
  const body =
    '<pre class="vermeil"><a class="k" href="#">a</a> <a id="plain" href="#">b</a></pre>';
  await site.open(body, themeLink('nord') + style('a { color: blue }'));
  expect(await hexOf(page.locator('.k'))).toBe(NORD.keyword);
  expect(await hexOf(page.locator('#plain'))).toBe(NORD.text);
});

test('long lines scroll under any parent, and wrap in print', async ({ page, site }) => {
  const parents = [
    'class="content"',
    'class="listing"',
    'style="display: flex"',
    'style="display: grid"',
  ];
  const body = parents.map((attribute) => `<div ${attribute}>${LONG}</div>`).join('');
  await show({ page, site }, body, style('pre > code { white-space: pre }') + script());
  const overflowing = (selector: string) =>
    page.$$eval(selector, (all) => all.filter((one) => one.scrollWidth > one.clientWidth).length);
  expect([await overflowing('html'), await overflowing('pre')]).toEqual([0, parents.length]);
  await page.emulateMedia({ media: 'print' });
  expect(await overflowing('html, pre')).toBe(0);
});

test('a dark page prints its code dark on white', async ({ page, site }) => {
  await show({ page, site }, PYTHON, style('pre { background: #111; color: #ddd }') + script());
  await page.emulateMedia({ media: 'print' });
  expect(await hexOf(page.locator('pre'), 'background-color')).toBe('#ffffff');
  expect(await hardToRead(page)).toEqual([]);
});

test('code runs left to right on a right-to-left page', async ({ page, site }) => {
  const inline = '<code class="vermeil"><span>f</span><span>()</span></code>';
  const body = `<div dir="rtl" style="text-align: right">${block('python', 'f()')}<p>שלום ${inline}</p></div>`;
  await show({ page, site }, body, script());
  for (const selector of ['pre span', 'p span']) {
    const lefts = await page.$$eval(selector, (all) =>
      all.map((one) => one.getBoundingClientRect().x),
    );
    expect(lefts[0]).toBeLessThan(lefts[1]);
  }
  expect((await page.locator('pre span').first().boundingBox())!.x).toBeLessThan(20);
});

test("a session's prompts stay out of a selection", async ({ page, site, context }) => {
  await context.grantPermissions(['clipboard-read']);
  await show({ page, site }, block('console', '$ cd docs\n$ ls -l'), script());
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.trimEnd()).toBe('cd docs\nls -l');
});
