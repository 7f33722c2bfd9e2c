import { readFileSync } from 'node:fs';
import { block, expect, script, test } from '../e2e/support/site.ts';

test('Bootstrap', async ({ page, site }) => {
  const css = new URL('node_modules/bootstrap/dist/css/bootstrap.css', import.meta.url);
  site.write('site.css', readFileSync(css));
  await site.open(
    block('ruby', 'def add; end'),
    `<link rel="stylesheet" href="site.css">${script()}`,
  );
  await expect(page.locator('.k').first()).toHaveCSS('color', /^color\(srgb 0.70/);
});
