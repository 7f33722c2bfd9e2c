import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { hexOf } from './support/contrast.ts';
import { block, DIST, DIST_URL, expect, html, script, test } from './support/site.ts';

const BODY =
  block('json', '{"a": 1}') +
  block('html', '<script>let a = 1</script>') +
  block('typescript', 'type A = string');

async function expectColoured(page, site, inWorker = true) {
  await expect(page.locator('[data-vermeil=done]')).toHaveCount(3);
  await expect(page.locator('.language-json .nl')).toHaveText('"a"');
  await expect(page.locator('.language-html .kd')).toHaveText('let');
  await expect(page.locator('.nl')).not.toHaveCSS('color', await colourOf(page, 'pre'));
  const onPage = await page.evaluate(() => Symbol.for('vermeil/parts/local-service') in window);
  expect(onPage).toBe(!inWorker);
  if (inWorker) expect(site.workers).toHaveLength(1);
  expect(site.warnings()).toEqual([]);
}

const colourOf = (page, selector) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => getComputedStyle(element).color);

const TYPES = "require-trusted-types-for 'script'";
for (const policy of [
  '',
  "default-src 'self'",
  TYPES,
  `default-src 'self'; ${TYPES}; trusted-types vermeil`,
]) {
  test(`the worker runs on the same origin, with the policy "${policy}"`, async ({
    page,
    site,
  }) => {
    site.headers['content-security-policy'] = policy;
    await site.open(BODY);
    await expectColoured(page, site);
    expect(site.messages).toEqual([]);
  });
}

for (const header of ['content-security-policy', 'content-security-policy-report-only']) {
  test(`${header} on the HTML alone is not violated`, async ({ page, site }) => {
    site.delayed.set('/', (response) => void response.setHeader(header, "default-src 'self'"));
    await site.open(BODY);
    await expectColoured(page, site);
    expect(site.workers[0].url()).toBe(`${site.origin}/dist/worker.js`);
    expect(site.messages.filter((message) => /violat/i.test(message))).toEqual([]);
  });
}

test('a policy in a meta element is not violated', async ({ page, site }) => {
  const meta = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'">`;
  await site.open(BODY, meta + script());
  await expectColoured(page, site);
  expect(site.messages).toEqual([]);
});

for (const policy of ['', TYPES]) {
  test(`the worker runs from another origin without CORS, with the policy "${policy}"`, async ({
    page,
    site,
  }) => {
    site.headers['content-security-policy'] = policy;
    await site.open(BODY, script('', `${site.otherOrigin}/dist`));
    await expectColoured(page, site);
  });
}

test('the worker runs from disk', async ({ page, site }) => {
  await site.openFile(site.write('page.html', html(script('', DIST_URL), BODY)));
  await expectColoured(page, site);
});

for (const [title, policy] of [
  ['workers are forbidden', "default-src 'self'; worker-src 'none'"],
  [
    'only a nonce allows anything',
    "default-src 'none'; script-src 'nonce-abc'; style-src 'nonce-abc'",
  ],
  ['our Trusted Types policy is not allowed', `${TYPES}; trusted-types other`],
]) {
  test(`the main thread lexes where ${title}`, async ({ page, site }) => {
    site.headers['content-security-policy'] = policy;
    await site.open(BODY, script('nonce="abc"'));
    await expectColoured(page, site, false);
  });
}

for (const attributes of ['defer', 'async']) {
  test(`the script may be ${attributes}`, async ({ page, site }) => {
    await site.open(BODY, script(attributes));
    await expectColoured(page, site);
  });
}

test('markup cannot redirect the script by clobbering currentScript', async ({ page, site }) => {
  await site.open(`<img name="currentScript" src="/elsewhere/a.png">${BODY}${script()}`, '');
  await expectColoured(page, site);
  expect(site.requests.filter((path) => path.startsWith('/elsewhere'))).toEqual([
    '/elsewhere/a.png',
  ]);
});

test('the base URL can be set', async ({ page, site }) => {
  site.write('js/vermeil.js', readFileSync(join(DIST, 'vermeil.js')));
  await site.open(BODY, script('data-base-url="/dist"', '/js'));
  await expectColoured(page, site);
});

for (const where of ['origin', 'otherOrigin']) {
  test(`the ES module uses a worker, from ${where}`, async ({ page, site }) => {
    site.headers['access-control-allow-origin'] = '*';
    const head = `<script type="module">
      import { highlightAll } from '${site[where]}/dist/index.js'; highlightAll();</script>`;
    await site.open(BODY, head);
    await expectColoured(page, site);
    expect(await page.evaluate(() => Symbol.for('vermeil/lexers/html') in window)).toBe(false);
  });
}

test('a page with no code starts no worker and fetches nothing more', async ({ page, site }) => {
  await site.open('<p><code class="language-js">inline</code></p><pre>text</pre>');
  expect(await page.evaluate(() => Vermeil.highlightAll())).toEqual([]);
  expect(site.requests).toEqual(['/', '/dist/vermeil.js']);
  expect(site.workers).toEqual([]);
});

test('each chunk is fetched once, and an embedded one only when met', async ({ site }) => {
  await site.open(block('html', '<style>a { top: 0 }</style>').repeat(3) + block('HTML', '<p>'));
  await site.finished(4);
  const chunks = site.requests.filter((path) => path.includes('lexers')).sort();
  expect(chunks).toEqual(['/dist/lexers/css.js', '/dist/lexers/html.js']);
});

test('a page with one JSON block downloads at most 20 kB of JavaScript', async ({ site }) => {
  await site.open(block('json', '{"a": 1}'));
  await site.finished();
  const sizes = site.requests
    .filter((path) => path.endsWith('.js'))
    .map((path) => gzipSync(readFileSync(join(DIST, path.slice(6)))).length);
  expect(sizes).toHaveLength(2);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(20_000);
});

test("an unmodified Pygments-style sheet takes the theme's place", async ({ page, site }) => {
  const style =
    '<style>.highlight { background: #272822 } .highlight .mi { color: #ae81ff }</style>';
  await site.open(block('json', '[1]'), style + script('data-theme="none"'));
  await expect(page.locator('.mi')).toHaveCSS('color', 'rgb(174, 129, 255)');
  await expect(page.locator('pre')).toHaveCSS('background-color', 'rgb(39, 40, 34)');
  expect(site.requests.join()).not.toContain('themes');
});

test("the default theme follows the page's color-scheme, and a pair the system's", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await site.open(block('json', '[1]'));
  await page.evaluate(() => Vermeil.highlightAll());
  const light = await hexOf(page.locator('.mi'));
  await page.evaluate(() => {
    document.documentElement.style.colorScheme = 'dark';
  });
  expect(await hexOf(page.locator('.mi'))).not.toBe(light);

  await site.open(block('json', '[1]'), script('data-theme="default.light,monokai"'));
  await expect(page.locator('.mi')).toHaveCSS('color', 'rgb(174, 129, 255)');
  await page.emulateMedia({ colorScheme: 'light' });
  await expect.poll(() => hexOf(page.locator('.mi'))).toBe(light);
});

test('the global has the string functions', async ({ page, site }) => {
  await site.open('');
  const results = await page.evaluate(async () => {
    const first = await Vermeil.highlight('a < 1', 'py');
    await Vermeil.loadLanguage('json');
    const guess = await Vermeil.guessLanguage({ filename: 'a.rb' });
    return [first, Vermeil.highlightSync('1', 'json'), await Vermeil.tokenize('1', 'json'), guess];
  });
  expect(results).toEqual([
    '<span class="n">a</span> <span class="o">&lt;</span> <span class="mi">1</span>',
    '<span class="mi">1</span>',
    [{ type: 'mi', text: '1' }],
    'ruby',
  ]);
});
