import { run, USE_VERMEIL } from './support/adapters.ts';
import { sourceBlock } from './support/asciidoctor.ts';
import { installGem } from './support/gem.ts';
import { expect, html, test } from './support/site.ts';

test('the installed gem converts a page, and sets up a site for embedded output', async ({
  page,
  site,
}) => {
  const env = installGem(site.folder);
  const asciidoctor = ['asciidoctor', '-r', 'asciidoctor-vermeil', ...USE_VERMEIL];
  site.write('doc.adoc', sourceBlock('python,linenums', 'pass'));
  run(site.folder, [...asciidoctor, 'doc.adoc'], env);
  await site.openFile('doc.html');
  await expect(page.locator('.k')).toHaveText('pass');

  const tag = run(site.folder, ['asciidoctor-vermeil', 'assets/vermeil'], env).stdout;
  const body = run(site.folder, [...asciidoctor, '-s', '-o', '-', 'doc.adoc'], env).stdout;
  site.write('post.html', html(tag, body));
  await page.goto(`${site.origin}/post.html`);
  await expect(page.locator('.k')).toHaveText('pass');
  await expect(page.locator('.vermeil-number')).toHaveCount(1);
  expect(site.requests).toContain('/assets/vermeil/lexers/python.js');
  expect(site.warnings()).toEqual([]);

  expect(() => run(site.folder, ['asciidoctor-vermeil'], env)).toThrow('Usage:');
  expect(() => run(site.folder, ['asciidoctor-vermeil', 'doc.adoc/in'], env)).toThrow('doc.adoc');
});
