import { block, expect, script, test } from './support/site.ts';

const MANUAL = script('data-manual');
const statuses = (page) =>
  page.evaluate(async () => (await Vermeil.highlightAll()).map((result) => result.status));

test('an unknown language stays plain, warns once and never reaches a URL', async ({
  page,
  site,
}) => {
  await site.open(block('../secret', 'a') + block('../secret', 'b') + block('json', '1'), MANUAL);
  await page.evaluate(() => {
    window.events = [];
    for (const type of ['vermeil:error', 'vermeil:highlight']) {
      document.addEventListener(type, ({ detail }) =>
        window.events.push(`${type} ${detail.language}`),
      );
    }
  });
  expect(await statuses(page)).toEqual(['plain', 'plain', 'done']);
  expect(await statuses(page)).toEqual(['plain', 'plain', 'done']);
  expect(await page.evaluate(() => window.events)).toEqual([
    'vermeil:error ../secret',
    'vermeil:error ../secret',
    'vermeil:highlight json',
  ]);
  expect(site.warnings()).toEqual([expect.stringContaining('"../secret" block stays plain')]);
  expect(site.requests.join()).not.toContain('secret');
});

for (const where of ['origin', 'otherOrigin']) {
  test(`a missing chunk is tried again on the next call, from ${where}`, async ({ page, site }) => {
    site.broken.add('/dist/lexers/python.js');
    const body = block('python', 'pass').repeat(2) + block('json', '1');
    await site.open(body, script('', `${site[where]}/dist`));
    await site.finished(3);
    await expect(page.locator('[data-vermeil=plain]')).toHaveText(['pass', 'pass']);
    expect(site.warnings()).toEqual([expect.stringContaining('lexers/python.js')]);
    expect(site.requests.filter((path) => path.includes('python'))).toHaveLength(1);
    site.broken.clear();
    expect(await statuses(page)).toEqual(['done', 'done', 'done']);
  });
}

test('a lexer that throws leaves its block plain', async ({ page, site }) => {
  await site.open(block('faulty', 'abc') + block('json', '1'), MANUAL);
  await page.evaluate(() => {
    const define = ({ lexer, rule }) =>
      lexer({
        states: {
          root: [
            rule(/./, () => {
              throw new Error('out of order');
            }),
          ],
        },
      });
    Vermeil.registerLanguage({ name: 'faulty', define });
  });
  expect(await statuses(page)).toEqual(['plain', 'done']);
  expect(await page.locator('.language-faulty').innerHTML()).toBe('abc');
  expect(site.warnings()).toEqual([expect.stringContaining('out of order')]);
});

test('a lexer that hangs has its worker replaced, and the other blocks go on', async ({
  page,
  site,
}) => {
  await site.open(block('stuck', 'abc') + block('python', 'pass') + block('json', '1'), MANUAL);
  await page.evaluate(() => {
    const define = ({ lexer, rule }) =>
      lexer({
        states: {
          root: [
            rule(/./, () => {
              for (;;);
            }),
          ],
        },
      });
    Vermeil.registerLanguage({ name: 'stuck', define });
    Vermeil.configure({ timeout: 2000 });
  });
  expect(await statuses(page)).toEqual(['plain', 'done', 'done']);
  expect(site.warnings()).toEqual([expect.stringContaining('no progress for 2000 ms')]);
  await page.evaluate(
    (markup) => {
      document.body.innerHTML = markup;
    },
    block('css', 'a{}'),
  );
  expect(await statuses(page)).toEqual(['done']);
  expect(site.workers).toHaveLength(2);
});

test('a reply for text that has changed is dropped', async ({ page, site }) => {
  await site.open(block('json', '[1, 2, 3]'), MANUAL);
  await page.evaluate(() => {
    const done = Vermeil.highlightAll();
    document.querySelector('code').textContent = '"new text"';
    return done;
  });
  expect(await page.locator('code').innerHTML()).toBe('<span class="s2">"new text"</span>');
});

test('an AbortSignal cancels, and a later call starts again', async ({ page, site }) => {
  await site.open(block('json', '1').repeat(50) + block('json', '[1],\n'.repeat(20_000)), MANUAL);
  const name = await page.evaluate(() => {
    const controller = new AbortController();
    const done = Vermeil.highlightAll({ signal: controller.signal });
    controller.abort();
    return done.catch((error) => error.name);
  });
  expect(name).toBe('AbortError');
  await expect(page.locator('code').last()).toHaveCSS('content-visibility', 'visible');
  await expect(page.locator('[data-vermeil]')).toHaveCount(0);
  expect(await statuses(page)).toEqual(Array(51).fill('done'));
});

test('text past maxLength stays plain, and the result says so', async ({ page, site }) => {
  await site.open(
    block('json', '1 2 3 4') + block('python', '1 2 3 4'),
    script('data-max-length="3"'),
  );
  const results = await page.evaluate(async () =>
    (await Vermeil.highlightAll()).map((one) => one.truncated),
  );
  expect(results).toEqual([true, true]);
  await expect(page.locator('.mi')).toHaveText(['1', '2', '1', '2']);
  await expect(page.locator('code')).toHaveText(['1 2 3 4', '1 2 3 4']);
});
