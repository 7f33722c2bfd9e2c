import { block, DIST_URL, expect, html, script, test } from './support/site.ts';

const WRAP = '<style>pre { white-space: pre-wrap }</style>';
const CODE = `first = 1\nsecond = "${'long words '.repeat(12)}"\n\nlast = 3`;
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());

test.beforeEach(({ context }) => context.grantPermissions(['clipboard-read', 'clipboard-write']));

for (const media of ['screen', 'print']) {
  test(`numbers and marks stay with their lines when they wrap, on ${media}`, async ({
    page,
    site,
  }) => {
    await page.setViewportSize({ width: 320, height: 600 });
    await page.emulateMedia({ media });
    await site.open(
      block('python', CODE, 'data-line-numbers data-start="9" data-line="10-11"'),
      WRAP + script(),
    );
    await site.finished();
    const boxes = (selector) =>
      page
        .locator(selector)
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    const [numbers, names, marks, [pre]] = await Promise.all(
      ['.vermeil-number', '.n', '.hll', 'pre'].map(boxes),
    );
    expect(
      await page
        .locator('.vermeil-number')
        .evaluateAll((all) => all.map((one) => one.dataset.number)),
    ).toEqual(['9', '10', '11', '12']);
    for (const [line, name] of [
      [0, 0],
      [1, 1],
      [3, 2],
    ]) {
      expect(Math.abs(numbers[line].y - names[name].y)).toBeLessThan(2);
      expect(numbers[line].right).toBeLessThanOrEqual(names[name].x + 0.1);
    }
    expect(marks[0].height).toBeGreaterThan(3 * names[0].height);
    expect(marks[1].y).toBeCloseTo(numbers[2].y, 0);
    expect(marks.map((mark) => Math.round(mark.width))).toEqual([pre.width, pre.width]);
  });
}

test('a selection has no line numbers, callout numbers or added newlines', async ({
  page,
  site,
}) => {
  const code =
    'a = 1 <i class="conum" data-value="1"></i><b>(1)</b>\n\nb = 2 # <b class="conum">(2)</b>\nc';
  await site.open(
    `<pre data-line-numbers data-line="1-2" data-copy><code class="language-python">${code}</code></pre>`,
  );
  await site.finished();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  expect((await clipboard(page)).trim()).toBe('a = 1 \n\nb = 2 # \nc');
});

test('a bad range is ignored with a warning', async ({ page, site }) => {
  await site.open(block('python', 'a\nb\nc', 'data-line="x,3-1,2,99"'));
  await expect(page.locator('.hll')).toHaveText(['b']);
  expect(site.warnings()).toEqual([
    expect.stringContaining('"x"'),
    expect.stringContaining('"3-1"'),
  ]);
});

test('features are loaded only when used', async ({ site }) => {
  await site.open(block('python', 'a'));
  await site.finished();
  expect(site.requests.filter((path) => path.includes('parts'))).toEqual([]);
});

test('the copy button works from disk, by keyboard, and copies runnable code', async ({
  page,
  site,
}) => {
  const code = 'tar -c \\ # <b class="conum">(1)</b>\n  src';
  const body = `<pre data-line-numbers><code class="language-sh">${code}</code></pre><textarea></textarea>`;
  await site.openFile(site.write('page.html', html(script('data-copy', DIST_URL), body)));
  await site.finished();
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Copy' })).toBeFocused();
  await expect(page.getByRole('button')).toHaveCSS('opacity', '1');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Copied');
  await page.locator('textarea').press('ControlOrMeta+V');
  await expect(page.locator('textarea')).toHaveValue('tar -c \\\n  src');
  expect(await page.locator('pre').textContent()).toBe('tar -c \\ # (1)\n  src');
});

test('the copy button works without the clipboard API', async ({ page, site }) => {
  await site.open(block('json', '[1]', 'data-copy'));
  await page.evaluate(() => {
    navigator.clipboard.writeText = undefined;
  });
  await page.getByRole('button').click();
  await expect(page.getByRole('status')).toHaveText('Copied');
  expect(await clipboard(page)).toBe('[1]');
});

test('from a session, only the commands are copied', async ({ page, site }) => {
  await site.open(block('console', '$ ls \\\n    -l\ntotal 0\n$ echo hi\nhi', 'data-copy'));
  await site.finished();
  await page.getByRole('button').click();
  await expect.poll(() => clipboard(page)).toBe('ls \\\n    -l\necho hi');
});

test('only a block that scrolls takes focus', async ({ page, site }) => {
  await site.open(block('json', '1') + block('json', '1, '.repeat(500), 'id="wide"'));
  await expect(page.locator('#wide')).toHaveAttribute('tabindex', '0');
  await expect(page.locator('[tabindex]')).toHaveCount(1);
});
