import { block, expect, script, test } from './support/site.ts';

// Each is the body of a function of `code`, `more` and `whole`, which is the text with `more` added.
const WAYS = {
  'append()': 'code.append(more)',
  'textContent =': 'code.textContent = whole',
  'a text node': 'window.source.data = whole',
};

async function open(page, site, language, first, statement, attributes = '') {
  const setUp = `<script>
    const code = document.querySelector('code');
    window.source = code.firstChild;
    window.whole = code.textContent;
    window.add = (more) => { whole += more; ${statement} };
    window.made = 0;
    const create = document.createElement;
    document.createElement = (tag) => (made++, create.call(document, tag));
  </script>`;
  await site.open(block(language, first, attributes) + setUp, script('data-observe'));
  await page.addScriptTag({ path: 'e2e/support/looks.js' });
  await site.finished();
  await page.waitForFunction(() => Symbol.for('vermeil/parts/follow') in window);
}

const stream = (page, text, size) =>
  page.evaluate(
    async ([all, step]) => {
      for (let at = 0; at < all.length; at += step) {
        window.add(all.slice(at, at + step));
        await Vermeil.highlightElement(document.querySelector('code'));
      }
    },
    [text, size],
  );

const isAsOneShot = (page) =>
  page.evaluate(async () => {
    const code = document.querySelector('code');
    const pre = code.parentElement.cloneNode();
    const fresh = pre.appendChild(code.cloneNode());
    fresh.textContent = window.whole;
    await Vermeil.highlightElement(fresh);
    return code.innerHTML === fresh.innerHTML;
  });

const PYTHON = 'def f(a, b=1):\n    """Adds\n    them."""\n    return a + b  # or "not"\n';

for (const [way, statement] of Object.entries(WAYS)) {
  for (const attributes of ['', 'data-line-numbers data-line="2,300"']) {
    test(`a stream by ${way} makes few elements, and ends as one shot (${attributes})`, async ({
      page,
      site,
    }) => {
      await open(page, site, 'python', 'a\n', statement, attributes);
      await stream(page, PYTHON.repeat(3), 3);
      await stream(page, PYTHON.repeat(150), 211);
      await expect(page.locator('.vermeil-slice')).toHaveCount(0);
      const [made, kept] = await page.evaluate(() => [
        window.made,
        document.querySelectorAll('code *').length,
      ]);
      expect(kept).toBeGreaterThan(2000);
      expect(made).toBeLessThanOrEqual(3 * kept);
      expect(await isAsOneShot(page)).toBe(true);
      expect(
        await page.evaluate(() => document.querySelector('code').innerText === window.whole),
      ).toBe(true);
    });
  }

  test(`a selection survives a stream by ${way}`, async ({ page, site }) => {
    await open(page, site, 'python', `${PYTHON}x = "half`, statement);
    await page.evaluate(async () => {
      const end = document.querySelector('.s2:last-of-type').firstChild;
      getSelection().setBaseAndExtent(document.querySelector('.c1').firstChild, 2, end, 3);
      await new Promise((resolve) => document.addEventListener('selectionchange', resolve));
    });
    const selected = () => page.evaluate(() => `${getSelection()}`);
    expect(await selected()).toBe('or "not"\nx = "ha');
    await stream(page, ` done"\n${PYTHON.repeat(150)}`, 400);
    expect(await selected()).toBe('or "not"\nx = "ha');
    await expect(page.locator('.vermeil-slice')).toHaveCount(0);
    expect(await selected()).toBe('or "not"\nx = "ha');
  });
}

test('at the end of 2 MB, an append has only the last lines lexed', async ({ page, site }) => {
  await open(page, site, 'python', PYTHON.repeat(30_000), WAYS['append()']);
  await page.evaluate(() => scrollTo(0, 1e9));
  await stream(page, 'a = 1\nb = 2\nc = 3\n', 6);
  const { sent, last } = await page.evaluate(async () => {
    const lengths = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      lengths.push(JSON.stringify(message).length);
      post.call(this, message, ...rest);
    };
    const code = document.querySelector('code');
    for (const more of [
      'd = 1\n',
      'e = 2\n',
      'f = 3\n',
      "s = '''one\n",
      'two\n',
      "three''' + 45\n",
    ]) {
      lengths.length = 0;
      window.add(more);
      await Vermeil.highlightElement(code);
    }
    return { sent: lengths, last: window.looksOf(code).slice(-6) };
  });
  expect(Math.max(...sent)).toBeLessThan(20_000);
  expect(last.filter(([type]) => type)).toEqual([
    [expect.stringMatching(/^s/), "'''one\ntwo\nthree'''"],
    ['o', '+'],
    ['mi', '45'],
  ]);
});

test('a stream inside a very long string is still a string', async ({ page, site }) => {
  await open(
    page,
    site,
    'python',
    `x = 1\ns = '''\n${'if a: pass\n'.repeat(9000)}`,
    WAYS['append()'],
  );
  await page.evaluate(() => scrollTo(0, 1e9));
  await stream(page, 'if b: pass\n'.repeat(6), 11);
  await expect(page.locator('[class^=s]').last()).toContainText('if b: pass');
  await expect(page.locator('.k')).toHaveCount(0);
});
