import { block, escape, expect, html, script, test } from './support/site.ts';

const rows = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `row ${id} of all` }));
const JSON_TEXT = JSON.stringify(rows(20_000), null, 2);
const MINIFIED = JSON.stringify(rows(80_000));
const WRAP = '<style>pre { white-space: pre-wrap; overflow-wrap: anywhere }</style>';

const spanCount = (page) =>
  page.evaluate(() => document.querySelectorAll('code span:not(.vermeil-slice)').length);
const toEnd = (page) => page.evaluate(() => scrollTo(0, 1e9));
const frames = (page) =>
  page.evaluate(async () => {
    for (let count = 0; count < 10; count++) await new Promise(requestAnimationFrame);
  });
const named = (page, id) => page.locator(`.s2:text-is('"row ${id} of all"')`);

async function open(site, ...call) {
  await site.open(...call);
  await site.finished();
}

test('spans exist only near the viewport, and all the text stays', async ({ page, site }) => {
  await open(site, block('json', JSON_TEXT));
  await expect(named(page, 0)).toBeInViewport();
  const height = await page.evaluate(() => document.body.scrollHeight);
  expect(await spanCount(page)).toBeLessThan(5000);
  await toEnd(page);
  await expect(named(page, 19_999)).toBeInViewport();
  await expect(named(page, 0)).toHaveCount(0);
  expect(await spanCount(page)).toBeLessThan(5000);
  expect(await page.evaluate(() => document.body.scrollHeight)).toBe(height);
  expect((await page.locator('code').textContent()) === JSON_TEXT).toBe(true);

  await site.open(block('json', JSON_TEXT), '');
  expect(await page.evaluate(() => document.body.scrollHeight)).toBe(height);
});

for (const [title, text, head] of [
  ['indented', JSON_TEXT.slice(0, 200_000), ''],
  ['minified', MINIFIED.slice(0, 200_000), ''],
  ['wrapped', JSON_TEXT.slice(0, 200_000), WRAP],
]) {
  test(`select-all and copy gives ${title} text exactly`, async ({ page, site, context }) => {
    await context.grantPermissions(['clipboard-read']);
    await open(site, block('json', text, 'data-line-numbers'), head + script());
    await page.keyboard.press('ControlOrMeta+A');
    await toEnd(page);
    await frames(page);
    await page.keyboard.press('ControlOrMeta+C');
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied.trimEnd().length).toBe(text.trimEnd().length);
    expect(copied.trimEnd() === text.trimEnd()).toBe(true);
  });
}

test('find-in-page reaches a far slice, and its selection outlives the painting', async ({
  page,
  site,
}) => {
  await open(site, block('json', JSON_TEXT));
  expect(await page.evaluate(() => window.find('row 15000 of'))).toBe(true);
  await expect(named(page, 15_000)).toBeInViewport();
  expect(await page.evaluate(() => `${getSelection()}`)).toBe('row 15000 of');
});

test('anchors and callouts far down keep working', async ({ page, site }) => {
  const marked = escape(JSON_TEXT).replace(
    '"row 12345 of all"',
    '<a id="far"></a>$& // <b class="conum">(1)</b>',
  );
  await open(site, `<pre><code class="language-json">${marked}</code></pre>`, script(), '#far');
  await expect(named(page, 12_345)).toBeInViewport();
  await expect(page.locator('.c1')).toHaveText('//');
  expect(await page.locator('.conum').innerHTML()).toBe('(1)');
  await page.evaluate(() => {
    window.marker = document.querySelector('.conum');
    scrollTo(0, 0);
  });
  await expect(named(page, 12_345)).toHaveCount(0);
  expect(await page.evaluate(() => window.marker.isConnected)).toBe(true);
});

test('a long line scrolls sideways, from anywhere in the block', async ({ page, site }) => {
  const text = JSON_TEXT.replace('"row 10000 of all"', `"${'wide '.repeat(600)}", "last": null`);
  await open(site, block('json', text));
  expect(await page.locator('pre').evaluate((pre) => pre.scrollWidth)).toBeGreaterThan(20_000);
  await expect(page.locator('pre')).toHaveAttribute('tabindex', '0');
  await page.evaluate(() => scrollTo(0, (document.body.scrollHeight - innerHeight) / 2));
  const last = page.locator('.nl:text-is(\'"last"\')');
  await expect(last).not.toBeInViewport();
  await page.locator('pre').evaluate((pre) => {
    pre.scrollLeft = 1e9;
  });
  await expect(last).toBeInViewport();
});

test('with wrapped lines, the end shows colour and what is on screen does not move', async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const lines = rows(4000).map((row) =>
    JSON.stringify({ note: 'some words to wrap '.repeat(row.id % 9), ...row }),
  );
  await open(site, block('json', lines.join('\n')), WRAP + script());
  await page.keyboard.press('End');
  await expect(named(page, 3999)).toBeInViewport();
  await frames(page);
  const before = (await named(page, 3999).boundingBox()).y;
  await frames(page);
  expect((await named(page, 3999).boundingBox()).y).toBe(before);
  expect(await page.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0);
});

test('a pre that scrolls by itself is painted as it scrolls', async ({ page, site }) => {
  await open(site, block('json', JSON_TEXT, 'style="max-height: 300px; overflow: auto"'));
  await page.locator('pre').evaluate((pre) => {
    pre.scrollTop = 1e9;
  });
  await expect(named(page, 19_999)).toBeInViewport();
  await expect(named(page, 0)).toHaveCount(0);
});

test('one line of several megabytes wraps and is painted', async ({ page, site }) => {
  await open(site, block('json', MINIFIED));
  await expect(named(page, 0)).toBeInViewport();
  await page.keyboard.press('End');
  await expect(named(page, 79_999)).toBeInViewport();
  expect(await spanCount(page)).toBeLessThan(30_000);
  expect((await page.locator('code').textContent()) === MINIFIED).toBe(true);
});

test('printing lays out and colours the whole block', async ({ page, site }) => {
  const body = block('json', JSON.stringify(rows(1500), null, 2));
  const pageCount = async () =>
    (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g).length;
  await site.open(body, '');
  const plain = await pageCount();
  await open(site, body);
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      window.printed = document.querySelectorAll('.s2').length;
    }),
  );
  expect(Math.abs((await pageCount()) - plain)).toBeLessThanOrEqual(1);
  expect(await page.evaluate(() => window.printed)).toBe(1500);
  expect(await page.locator('.s2').count()).toBeLessThan(500);
});

test('line numbers and marks are right far down', async ({ page, site }) => {
  await open(site, block('json', JSON_TEXT, 'data-line-numbers data-start="11" data-line="80010"'));
  await toEnd(page);
  await expect(page.locator('.hll')).toHaveText('"name": "row 19999 of all"');
  const number = await page.locator('[data-number="80010"]').boundingBox();
  expect(Math.abs(number.y - (await page.locator('.hll').boundingBox()).y)).toBeLessThan(2);
  expect(number.x).toBeGreaterThanOrEqual(0);
  expect(number.width).toBeGreaterThan(30);
  expect((await page.locator('.p').last().boundingBox()).x).toBeGreaterThanOrEqual(
    number.x + number.width,
  );
});

test('hidden blocks are coloured by the time they are shown', async ({ page, site }) => {
  const body = `<details><summary>More</summary>${block('json', JSON_TEXT)}</details>
    <div hidden>${block('python', 'pass')}</div>`;
  await site.open(body);
  await site.finished(2);
  await expect(page.locator('.k')).toHaveText('pass');
  await page.click('summary');
  await expect(named(page, 0)).toBeInViewport();
});

test('of 1,000 blocks the visible ones come first, and a huge one holds none up', async ({
  page,
  site,
}) => {
  const small = Array.from({ length: 1000 }, (_, index) =>
    block('python', `x = ${index}`, `id="b${index}"`),
  );
  await site.open(
    block('python', 'x = [1, 2]\n'.repeat(5e5), 'hidden id="huge"') + small.join(''),
    script('data-manual'),
  );
  const order = await page.evaluate(async () => {
    const ids = [];
    document.getElementById('b700').scrollIntoView();
    document.addEventListener('vermeil:highlight', ({ target }) => ids.push(target.parentNode.id));
    await Vermeil.highlightAll();
    return ids;
  });
  expect(order).toHaveLength(1001);
  expect(order.filter((id) => id !== 'huge').slice(0, 3)).toEqual(['b700', 'b701', 'b702']);
});

test('a removed block can be collected', async ({ page, site }) => {
  await open(site, block('json', JSON_TEXT, 'data-line-numbers data-copy'));
  await page.evaluate(() => {
    window.reference = new WeakRef(document.querySelector('code'));
    document.body.replaceChildren();
  });
  const isAlive = async () => {
    await page.requestGC();
    return page.evaluate(() => !!window.reference.deref());
  };
  await expect.poll(isAlive).toBe(false);
});

test('a block is held while it is parsed, and shown again if loading is stopped', async ({
  page,
  site,
}) => {
  const start = html(script(), '').split('</body>')[0] + block('json', JSON_TEXT).slice(0, 300_000);
  site.delayed.set('/slow', (response) => {
    response.writeHead(200, { 'content-type': 'text/html' }).write(start);
    return true;
  });
  await page.goto(`${site.origin}/slow`, { waitUntil: 'commit' });
  await expect(page.locator('code')).toHaveCSS('content-visibility', 'hidden');
  await page.evaluate(() => stop());
  await expect(page.locator('code')).toHaveCSS('content-visibility', 'visible');
});

test('a block is shown, plain, if the part for large blocks is missing', async ({ page, site }) => {
  site.broken.add('/dist/parts/large.js');
  await open(site, block('json', JSON_TEXT.slice(0, 60_000)));
  await expect(page.locator('code')).toHaveAttribute('data-vermeil', 'plain');
  await expect(page.locator('code')).toHaveCSS('content-visibility', 'visible');
});
