// Nothing that stalls, hangs or is stale may keep a block hidden, or a promise waiting.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { block, DIST, expect, script, test } from './support/site.ts';

const MANUAL = script('data-manual data-timeout="2000"');
const POLICY = { 'content-security-policy': "default-src 'self'" };
const LARGE = '{"a": 1}\n'.repeat(20_000);
const never = () => new Promise(() => {});
const statuses = (page) =>
  page.evaluate(async () => (await Vermeil.highlightAll()).map((result) => result.status));
const lexesOnPage = (page) =>
  page.evaluate(() => Symbol.for('vermeil/parts/local-service') in window);

test('if the worker never starts, the main thread lexes', async ({ page, site }) => {
  site.headers = { 'content-security-policy': "worker-src 'self'" };
  site.delayed.set('/dist/worker.js', never);
  await site.open(block('python', 'pass'), MANUAL);
  expect(await statuses(page)).toEqual(['done']);
  expect(await lexesOnPage(page)).toBe(true);
});

test('if the worker cannot load a lexer, the main thread lexes', async ({ page, site }) => {
  site.headers = POLICY;
  site.delayed.set('/dist/lexers/python.js', (response) => {
    const isForWorker = response.req.headers.referer.endsWith('worker.js');
    return isForWorker && !!response.writeHead(500).end();
  });
  await site.open(block('python', 'pass'), MANUAL);
  expect(await statuses(page)).toEqual(['done']);
  expect(await lexesOnPage(page)).toBe(true);
  expect(site.warnings()).toEqual([]);
});

for (const [language, path, status] of [
  ['python', '/dist/lexers/python.js', 'done'],
  ['own', '/own.js', 'plain'],
]) {
  test(`${path} is given up in the worker, though another block streams`, async ({
    page,
    site,
  }) => {
    site.headers = POLICY;
    site.delayed.set(path, ({ req }) => req.headers.referer.endsWith('worker.js') && never());
    await site.open(block('json', '1') + block(language, 'pass'), MANUAL);
    const result = await page.evaluate(async () => {
      const [stream, other] = document.querySelectorAll('code');
      Vermeil.registerLanguage({ name: 'own', url: '/own.js' });
      setInterval(() => {
        stream.append(' 1');
        Vermeil.highlightElement(stream);
      }, 100);
      return (await Vermeil.highlightElement(other)).status;
    });
    expect(result).toBe(status);
  });
}

test('a lexer that stalls leaves plain text, and colours it if it comes after all', async ({
  page,
  site,
}) => {
  let arrive;
  const arrival = new Promise((resolve) => {
    arrive = resolve;
  });
  site.delayed.set('/dist/lexers/python.js', () => arrival);
  await site.open(block('python', 'pass').repeat(2) + block('json', '1'), MANUAL);
  expect(await statuses(page)).toEqual(['plain', 'plain', 'done']);
  expect(site.warnings()).toEqual([expect.stringMatching(/python.js did not load in 2000 ms/)]);
  arrive();
  await expect(page.locator('[data-vermeil=done] .k')).toHaveCount(2);
});

test('a stalled file does not keep a large block hidden', async ({ page, site }) => {
  site.delayed.set('/dist/parts/large.js', never);
  await site.open(block('json', LARGE), script('data-manual data-timeout="600000"'));
  await page.evaluate(() => void Vermeil.highlightAll());
  await expect(page.locator('code')).toHaveCSS('content-visibility', 'visible');
  await page.evaluate(() => Vermeil.configure({ timeout: 500, maxLength: 1e6 }));
  expect(await statuses(page)).toEqual(['plain']);
  expect(site.warnings()).toHaveLength(1);
});

test('a define that hangs is given up, and not tried again', async ({ page, site }) => {
  await site.open(block('mine', 'a') + block('mine', 'b') + block('json', '1'), MANUAL);
  await page.evaluate(() => {
    const define = () => {
      for (;;);
    };
    Vermeil.registerLanguage({ name: 'mine', define });
  });
  expect(await statuses(page)).toEqual(['plain', 'plain', 'done']);
  expect(await statuses(page)).toEqual(['plain', 'plain', 'done']);
  await page.evaluate(
    (markup) => document.body.insertAdjacentHTML('beforeend', markup),
    block('css', 'a{}'),
  );
  expect(await statuses(page)).toEqual(['plain', 'plain', 'done', 'done']);
  expect(site.workers).toHaveLength(2);
  expect(site.warnings()).toHaveLength(1);
});

test('a lexer that hung is tried again only on other text', async ({ page, site }) => {
  await site.open(block('mine', '!'), MANUAL);
  await page.evaluate(() => {
    const define = ({ lexer, rule, Keyword }) => {
      const hang = () => {
        for (;;);
      };
      return lexer({ states: { root: [rule(/!/, hang), rule(/\w/, Keyword)] } });
    };
    Vermeil.registerLanguage({ name: 'mine', define });
  });
  expect(await statuses(page)).toEqual(['plain']);
  expect(await statuses(page)).toEqual(['plain']);
  await page.locator('code').evaluate((code) => code.replaceChildren('a'));
  expect(await statuses(page)).toEqual(['done']);
  expect(site.workers).toHaveLength(2);
});

test("a lexer whose callback uses the page's variables runs on the main thread", async ({
  page,
  site,
}) => {
  await site.open(block('mine', 'yes no'), MANUAL);
  await page.evaluate(() => {
    const known = new Set(['yes']);
    const define = ({ lexer, rule, Keyword, Text }) => {
      const word = ([text], context) => context.emit(known.has(text) ? Keyword : Text);
      return lexer({ states: { root: [rule(/\w+| /, word)] } });
    };
    Vermeil.registerLanguage({ name: 'mine', define });
  });
  expect(await statuses(page)).toEqual(['done']);
  await expect(page.locator('.k')).toHaveText('yes');
  expect(site.warnings()).toEqual([]);
});

for (const [where, text] of [
  ['at once', `"bad"\n${LARGE}`],
  ['far down', `${LARGE}"bad"`],
]) {
  test(`a token hook that throws ${where} leaves a large block plain`, async ({ page, site }) => {
    await site.open(block('json', text), MANUAL);
    await page.evaluate(() => {
      const onToken = (token) => {
        if (token.text === '"bad"') throw new Error('out of order');
      };
      Vermeil.configure({ onToken });
    });
    expect(await statuses(page)).toEqual([where === 'at once' ? 'plain' : 'done']);
    await page.evaluate(() => scrollTo(0, 1e9));
    await expect(page.locator('code')).toHaveAttribute('data-vermeil', 'plain');
    await expect(page.locator('.nl')).toHaveCount(0);
    expect((await page.locator('code').textContent()) === text).toBe(true);
    expect(site.warnings()).toEqual([expect.stringContaining('out of order')]);
  });
}

/** Answers with the file as another build made it, unless `isFresh` says otherwise of the address. */
function serveStale(site, file, isFresh) {
  const build = /build:\s*"(\w+)"/.exec(readFileSync(join(DIST, 'engine.js'), 'utf8'))[1];
  const stale = readFileSync(join(DIST, file), 'utf8').replaceAll(build, 'older');
  site.delayed.set(`/dist/${file}`, (response) => {
    if (isFresh(response.req.url)) return false;
    return !!response.writeHead(200, { 'content-type': 'text/javascript' }).end(stale);
  });
}

for (const [file, headers] of [
  ['lexers/python.js', {}],
  ['parts/lines.js', {}],
  ['engine.js', POLICY],
  ['worker.js', POLICY],
]) {
  test(`a stale ${file} is fetched again`, async ({ page, site }) => {
    site.headers = headers;
    serveStale(site, file, (url) => url.includes('?v='));
    await site.open(block('python', 'pass', 'data-line-numbers'), script('data-manual'));
    expect(await statuses(page)).toEqual(['done']);
    expect(await lexesOnPage(page)).toBe(false);
    expect(site.warnings()).toEqual([]);
  });
}

test('a file that stays stale is named', async ({ page, site }) => {
  serveStale(site, 'lexers/python.js', () => false);
  await site.open(block('python', 'pass'), MANUAL);
  expect(await statuses(page)).toEqual(['plain']);
  expect(site.warnings()).toEqual([
    expect.stringContaining('lexers/python.js is from another build'),
  ]);
});

test('text that replaces what was being lexed gets the features that it needs', async ({
  page,
  site,
}) => {
  await site.open(block('json', '1'), script('data-manual'));
  site.delayed.set('/dist/scanners/json.js', () =>
    page.locator('code').evaluate((code, text) => code.replaceChildren(text), LARGE),
  );
  expect(await statuses(page)).toEqual(['done']);
  await expect(page.locator('.vermeil-slice .nl').first()).toBeVisible();
});
