// Pages styled by CSS frameworks, light and dark.
import MarkdownIt from 'markdown-it';
import { script, test } from '../e2e/support/site.ts';
import { expectToBelong, GUIDE, packageFile } from './support/belongs.ts';

const FRAMEWORKS = [
  { name: 'no stylesheet', css: '', dark: 'style="color-scheme: dark; background: Canvas"' },
  { name: 'Bootstrap', css: 'bootstrap/dist/css/bootstrap.css', dark: 'data-bs-theme="dark"' },
  { name: 'Pico', css: '@picocss/pico/css/pico.css', dark: 'data-theme="dark"' },
  { name: 'github-markdown-css', css: 'github-markdown-css/github-markdown.css' },
];

for (const { name, css, dark } of FRAMEWORKS) {
  for (const look of ['light', 'dark'] as const) {
    test(`${name}, ${look}`, async ({ page, site }) => {
      // A framework with no switch of its own follows the system.
      if (!dark) await page.emulateMedia({ colorScheme: look });
      site.write('site.css', css && packageFile(css));
      site.write(
        'index.html',
        `<!doctype html><html lang="en" ${look === 'dark' && dark ? dark : ''}>
        <meta charset="utf-8"><link rel="stylesheet" href="site.css">${script()}
        <main class="container markdown-body">${new MarkdownIt().render(GUIDE)}</main>`,
      );
      await page.goto(site.origin);
      await expectToBelong(page);
    });
  }
}
