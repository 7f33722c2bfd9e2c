import { block, expect, script, test } from './support/site.ts';

const OBSERVE = script('data-observe');

test('observe() follows added and changed blocks until it is stopped', async ({ page, site }) => {
  await site.open('', script('data-manual'));
  const add = (markup) =>
    page.evaluate((text) => document.body.insertAdjacentHTML('beforeend', text), markup);
  await page.evaluate(() => {
    window.stopObserving = Vermeil.observe();
  });
  await add(`<div>${block('json', 'true')}</div>`);
  await expect(page.locator('.kc')).toHaveText('true');
  await page.locator('code').evaluate((code) => {
    code.className = 'language-python';
  });
  await expect(page.locator('.n')).toHaveText('true');
  await expect(page.locator('pre')).toHaveAttribute('data-lang', 'python');
  await page.locator('code').evaluate((code) => {
    code.textContent = 'pass';
  });
  await expect(page.locator('.k')).toHaveText('pass');
  await page.evaluate(() => window.stopObserving());
  await add(block('json', '1', 'id="late"') + block('json', '2', 'id="asked"'));
  await page.evaluate(() => Vermeil.highlightElement(document.querySelector('#asked')));
  await expect(page.locator('#late .mi')).toHaveCount(0);
});

const WAYS = {
  'append()': 'code.append(more)',
  'textContent +=': 'code.textContent += more',
  'appendData()': 'window.original.appendData(more)',
  "a framework's text node": 'window.original.data = code.textContent + more',
};
for (const [way, statement] of Object.entries(WAYS)) {
  for (const attributes of ['', 'data-line-numbers data-line="2"']) {
    test(`text streamed by ${way} keeps the painted spans (${attributes})`, async ({
      page,
      site,
    }) => {
      const keep = '<script>window.original = document.querySelector("code").firstChild</script>';
      await site.open(block('python', 'def f():\n    a = 1\n', attributes) + keep, OBSERVE);
      await site.finished();
      await expect.poll(() => site.requests.join()).toContain('follow');
      await page.waitForFunction(() => Symbol.for('vermeil/parts/follow') in window);
      const flashes = await page.evaluate(`(async () => {
        const code = document.querySelector('code');
        const first = code.querySelector('.k');
        let flashes = 0;
        for (const more of ['    ret', 'urn "a', 'b"', '\\n# end']) {
          ${statement};
          await new Promise(requestAnimationFrame);
          flashes += !first.isConnected;
          await new Promise(requestAnimationFrame);
        }
        return flashes;
      })()`);
      expect(flashes).toBe(0);
      await expect(page.locator('.c1')).toHaveText('# end');
      await expect(page.locator('.k')).toHaveText(['def', 'return']);
      await expect(page.locator('.s2')).toHaveText(['"ab"']);
      expect(await page.locator('code').textContent()).toBe(
        'def f():\n    a = 1\n    return "ab"\n# end',
      );
      await expect(page.locator('.vermeil-number')).toHaveCount(attributes ? 4 : 0);
      await expect(page.locator('.hll')).toHaveText(attributes ? ['a = 1'] : []);
    });
  }
}

test('a large block grows without losing its slices', async ({ page, site }) => {
  await site.open(block('json', '{"a": 1}\n'.repeat(10_000)), OBSERVE);
  await site.finished();
  await page.waitForFunction(() => Symbol.for('vermeil/parts/follow') in window);
  await page.locator('code').evaluate((code) => {
    window.first = code.querySelector('.nl');
    code.append('{"b": 2}\n'.repeat(1000) + '"end"');
  });
  await expect(page.locator('.vermeil-slice').last()).toContainText('"end"');
  expect(await page.evaluate(() => window.first.isConnected)).toBe(true);
  await page.keyboard.press('End');
  await expect(page.locator('.s2')).toBeInViewport();
});

test('a shadow root gets the theme and the line styles', async ({ page, site }) => {
  await site.open('<div id="host"></div>', script('data-theme="monokai"'));
  await page.evaluate(
    (markup) => {
      const root = document.querySelector('#host').attachShadow({ mode: 'open' });
      Vermeil.observe({ root });
      root.innerHTML = markup;
    },
    block('json', '[1]', 'data-line-numbers'),
  );
  await expect(page.locator('.mi')).toHaveCSS('color', 'rgb(174, 129, 255)');
  await expect(page.locator('.vermeil-number')).toHaveCSS('user-select', 'none');
});

test('guessing is opt-in, and an unsure guess stays plain', async ({ page, site }) => {
  const body =
    '<pre><code>#!/usr/bin/env python3\npass</code></pre><pre><code>if so, 1</code></pre>';
  await site.open(body);
  expect(await page.evaluate(() => Vermeil.highlightAll())).toEqual([]);
  await site.open(body, script('data-guess'));
  await site.finished(2);
  await expect(page.locator('.k')).toHaveText(['pass']);
  expect(await page.locator('code').last().innerHTML()).toBe('if so, 1');
});
