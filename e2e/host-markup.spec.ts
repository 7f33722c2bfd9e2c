// The markup that sites have, and what they do to a block once it is painted.
import { block, expect, html, script, test } from './support/site.ts';

const PYTHON = 'def add(a, b):\n    return a + \\\n\n        b';
const FEATURES = 'data-line-numbers data-line="2" data-copy';
const highlightAll = (page) => page.evaluate(async () => (await Vermeil.highlightAll()).length);
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

async function expectWhole(place, page) {
  await expect(place.locator('.vermeil .k').first()).not.toHaveCSS('color', 'rgb(0, 0, 0)');
  await expect(place.locator('.vermeil-number')).toHaveCount(4);
  await expect(place.locator('.vermeil-number').first()).toHaveCSS('user-select', 'none');
  await expect(place.locator('.hll')).toHaveText(['return a + \\']);
  await expect(place.locator('span:not(.hll) > span')).toHaveCount(0);
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await place.getByRole('button', { name: 'Copy' }).click();
  await expect.poll(() => clipboard(page)).toBe(PYTHON);
}

test.beforeEach(({ context }) => context.grantPermissions(['clipboard-read', 'clipboard-write']));

test('innerText is the code, with numbers and marks', async ({ page, site }) => {
  const marked = `<pre data-line-numbers data-line="1-4"><code class="language-python">${PYTHON.replace('return', '<em>return</em>')}</code></pre>`;
  await site.open(block('python', PYTHON, FEATURES) + marked);
  await site.finished(2);
  expect(await page.locator('code').allInnerTexts()).toEqual([PYTHON, PYTHON]);
});

test('a pre with no code takes every feature, and keeps them when its text is set', async ({
  page,
  site,
}) => {
  await site.open(`<pre class="language-python" ${FEATURES}>pass</pre>`, script('data-observe'));
  await site.finished();
  await page
    .locator('pre')
    .evaluate((pre, textContent) => Object.assign(pre, { textContent }) && 0, PYTHON);
  await expectWhole(page, page);
});

test('everything comes back when classes are rewritten', async ({ page, site }) => {
  await site.open(block('python', PYTHON, FEATURES));
  await site.finished();
  await page.locator('code').evaluate((code) => {
    code.className = 'language-python open';
    code.parentElement.className = 'open';
  });
  await expect(page.locator('.open.vermeil > .open.vermeil-numbered')).toHaveCount(1);
  await expectWhole(page, page);
});

const COPIES = {
  cloneNode: 'box.replaceWith(box.cloneNode(true))',
  innerHTML: 'box.innerHTML = box.innerHTML',
  "the code's innerHTML": 'box.querySelector("code").innerHTML += ""',
};
for (const [way, statement] of Object.entries(COPIES)) {
  test(`a block that is restored by ${way} works again`, async ({ page, site }) => {
    await site.open(
      `<div id="box">${block('python', PYTHON, FEATURES)}</div>`,
      script('data-observe'),
    );
    await highlightAll(page);
    const before = await page.locator('#box').innerHTML();
    await page.evaluate(statement);
    await highlightAll(page);
    expect(await page.locator('#box').innerHTML()).toBe(before);
    await expectWhole(page, page);
  });

  test(`a large block that is restored by ${way} is painted as it scrolls`, async ({
    page,
    site,
  }) => {
    const text = `${'{"a": 1}\n'.repeat(20_000)}"end"`;
    await site.open(`<div id="box">${block('json', text, FEATURES)}</div>`, script('data-observe'));
    await highlightAll(page);
    await page.evaluate(statement);
    await highlightAll(page);
    await page.evaluate(() => scrollTo(0, 1e9));
    await expect(page.locator('.s2')).toBeInViewport();
    await expect(page.locator('[data-number="20001"]')).toHaveCount(1);
    await expect(page.locator('.vermeil-slice .vermeil-slice')).toHaveCount(0);
    expect((await page.locator('code').textContent()) === text).toBe(true);
  });
}

test("a block works in a frame's document", async ({ page, site }) => {
  site.write('frame.html', html('', block('python', PYTHON, FEATURES)));
  await site.open('<iframe src="/frame.html"></iframe>');
  await page.evaluate(() => Vermeil.highlightAll({ root: frames[0].document }));
  await expectWhole(page.frameLocator('iframe'), page);
});

test('a block that is coloured in a template works once it is attached', async ({ page, site }) => {
  const large = block('json', `${'[1],\n'.repeat(20_000)}"end"`);
  await site.open(`<template><main>${block('python', PYTHON, FEATURES)}</main>${large}</template>`);
  await page.evaluate(async () => {
    const { content } = document.querySelector('template');
    await Vermeil.highlightAll({ root: content });
    document.body.append(content);
  });
  await expectWhole(page.locator('main'), page);
  await page.evaluate(() => scrollTo(0, 1e9));
  await expect(page.locator('.s2')).toBeInViewport();
});

test('the script twice, and the module beside it, paint once', async ({ page, site }) => {
  await site.open(block('python', PYTHON, FEATURES) + script(), script() + script());
  await page.evaluate(async () => (await import('/dist/index.js')).highlightAll());
  await expectWhole(page, page);
  await expect(page.locator('link[rel=stylesheet]')).toHaveCount(1);
});

test("a search tool's marks and an editor's changes are kept", async ({ page, site }) => {
  await site.open(block('python', 'return value'), script('data-observe'));
  await highlightAll(page);
  await page.locator('.k').evaluate((span) => {
    const range = new Range();
    range.setStart(span.firstChild, 1);
    range.setEnd(span.firstChild, 4);
    range.surroundContents(document.createElement('mark'));
  });
  await expect(page.locator('code > mark > .k')).toHaveText('etu');
  await page.locator('.n').evaluate((span) => span.firstChild.replaceData(0, 5, '42'));
  await expect(page.locator('.mi')).toHaveText('42');
  expect(await page.locator('code').textContent()).toBe('return 42');
});

test('callouts are found in XHTML, and left out of the copy', async ({ page, site }) => {
  const code = 'a = 1 <i class="conum" data-value="1"></i><b>(1)</b>\nb # <b class="conum">(2)</b>';
  const body = `<pre data-copy=""><code class="language-python">${code}</code></pre>`;
  site.delayed.set('/x', (response) => {
    const head = '<head><script src="/dist/vermeil.js"></script></head>';
    response.writeHead(200, { 'content-type': 'application/xhtml+xml' });
    return !!response.end(
      `<html xmlns="http://www.w3.org/1999/xhtml">${head}<body>${body}</body></html>`,
    );
  });
  await page.goto(`${site.origin}/x`);
  await page.getByRole('button').click();
  await expect.poll(() => clipboard(page)).toBe('a = 1\nb');
});

for (const code of ['a = 1', '<em>a</em> = 1']) {
  test(`the band of "${code}" spans all that scrolls, and shows in forced colours`, async ({
    page,
    site,
  }) => {
    await page.emulateMedia({ forcedColors: 'active' });
    await site.open(
      `<pre data-line="1" style="width: 400px"><code class="language-python">${code}\n"${'wide '.repeat(40)}"</code></pre>`,
    );
    await highlightAll(page);
    const band = await page
      .locator('.hll')
      .first()
      .evaluate((mark) => {
        const { width, outlineStyle } = getComputedStyle(
          mark,
          mark.matches('.vermeil-band') ? '::before' : null,
        );
        return { width: parseFloat(width), outlineStyle };
      });
    expect(band.width).toBeGreaterThanOrEqual(
      Math.floor((await page.locator('.s2').boundingBox()).width),
    );
    expect(band.outlineStyle).toBe('solid');
  });
}

test('the copy button is whole in a block of one line with no padding', async ({ page, site }) => {
  await site.open(block('json', '1', 'data-copy style="padding: 0"'));
  await highlightAll(page);
  const button = await page.getByRole('button').boundingBox();
  const pre = await page.locator('pre').boundingBox();
  expect(button.y).toBeGreaterThanOrEqual(pre.y);
  expect(button.y + button.height).toBeLessThanOrEqual(pre.y + pre.height);
});

test('a bidirectional override is shown, and reorders nothing', async ({ page, site }) => {
  const text = 'a = "user\u202e \u2066" # admin\u2069 one two\nb = "שלום\u200f"';
  await site.open(block('python', text));
  await highlightAll(page);
  expect(await page.locator('code').textContent()).toBe(text);
  const names = await page
    .locator('.vermeil-bidi')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one, '::before').content));
  expect(names).toEqual(['"U+202E"', '"U+2066"', '"U+2069"']);
  const lefts = await page
    .locator('code > span')
    .evaluateAll((all) => all.slice(0, 10).map((one) => one.getBoundingClientRect().left));
  expect(lefts).toEqual([...lefts].sort((a, b) => a - b));
});

for (const [title, line] of [
  ['ordinary', ''],
  ['cut', `"${'x '.repeat(20_000)}"\n`],
]) {
  test(`a large block with ${title} lines follows a switch to pre-wrap`, async ({ page, site }) => {
    await site.open(
      block(
        'json',
        `${'[1],\n'.repeat(20_000)}"${'wide '.repeat(900)}"\n${line}${'[2],\n'.repeat(9000)}`,
      ),
    );
    await highlightAll(page);
    const overflow = () => page.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth);
    expect(await overflow()).toBeGreaterThan(20_000);
    await page.addStyleTag({ content: 'pre { white-space: pre-wrap }' });
    await expect.poll(overflow).toBe(0);
  });
}

test('a long line is cut between records, so find-in-page matches every one', async ({
  page,
  site,
}) => {
  const records = Array.from({ length: 3000 }, (_, id) =>
    JSON.stringify({ id, name: `row ${id}, of all` }),
  );
  await site.open(block('json', `[${records}]`));
  await highlightAll(page);
  const parts = await page.locator('.vermeil-part').allTextContents();
  expect(parts.length).toBeGreaterThan(10);
  expect(parts.slice(1).filter((part) => !part.startsWith('{"id"'))).toEqual([]);
  const record = parts[5].slice(0, parts[5].indexOf('}') + 1);
  expect(await page.evaluate((text) => window.find(text), record)).toBe(true);
});

test('blocks that share a pre, or stand in one another, do not fight', async ({ page, site }) => {
  const two =
    '<pre data-copy><code class="language-json">1</code><code class="language-python">pass</code></pre>';
  const nested = `<pre><code class="language-json">2${block('python', '3')}</code></pre>`;
  await site.open(
    `${two + nested}<pre id="bare" class="language-json">4</pre>`,
    script('data-observe'),
  );
  await highlightAll(page);
  await page.locator('#bare').evaluate((pre) => {
    pre.innerHTML = '<code>5</code>';
  });
  await highlightAll(page);
  await expect(page.locator('.mi')).toHaveText(['1', '2', '3', '5']);
  await expect(page.locator('pre').first()).toHaveAttribute('data-lang', 'json');
});
