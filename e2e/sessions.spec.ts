import { block, expect, test } from './support/site.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test('a bash block that is a session copies only its commands', async ({ page, site }) => {
  const code = "# reboot when this is done\n$ make all\nit isn't built\n$ echo hi\nhi";
  await site.open(block('bash', code, 'data-copy'));
  await site.finished();
  await expect(page.locator('.gp')).toHaveCount(2);
  await page.getByRole('button').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('make all\necho hi');
});

test('escape sequences colour their text, and are hidden but kept', async ({ page, site }) => {
  const text = '\x1b[31mfailed\x1b[0m 1';
  await site.open(block('ansi', text));
  await site.finished();
  const code = page.locator('code');
  expect(await code.textContent()).toBe(text);
  expect(await code.innerText()).toBe('failed 1');
  const colour = (element: Element) => getComputedStyle(element).color;
  expect(await page.locator('.ansi-r').evaluate(colour)).not.toBe(await code.evaluate(colour));
});
