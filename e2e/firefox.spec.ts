// Playwright cannot drive a stock Firefox; Puppeteer can.
import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../scripts/find-program.mjs';
import { ADAPTERS } from './support/adapters.ts';
import { sourceBlock } from './support/asciidoctor.ts';
import { block, DIST_URL, expect, html, script, test } from './support/site.ts';

const LARGE = JSON.stringify(
  Array.from({ length: 20_000 }, (_, id) => ({ id })),
  null,
  2,
);
const BODY =
  '<pre data-line-numbers data-line="1"><code class="language-ruby">def a # <b class="conum">(1)</b></code></pre>' +
  block('html', '<script>let a</script>') +
  block('json', LARGE);

test('Firefox colours a page in the worker: served, from another origin and from disk', async ({
  site,
}) => {
  test.slow();
  site.write('same.html', html(script(), BODY));
  site.write('other.html', html(script('', `${site.otherOrigin}/dist`), BODY));
  const onDisk = pathToFileURL(site.write('disk.html', html(script('', DIST_URL), BODY))).href;
  const browser = await launch({ browser: 'firefox', executablePath: findFirefox() });
  try {
    const page = await browser.newPage();
    for (const url of [`${site.origin}/same.html`, `${site.origin}/other.html`, onDisk]) {
      await page.goto(url);
      const found = await page.evaluate(async () => ({
        statuses: (await Vermeil.highlightAll()).map((result) => result.status),
        keywords: [...document.querySelectorAll('.k, .kd')].map((span) => span.textContent),
        marker: document.querySelector('.hll .conum').innerHTML,
        themed:
          getComputedStyle(document.querySelector('.k')).color !==
          getComputedStyle(document.querySelector('pre')).color,
        onPage: Symbol.for('vermeil/parts/local-service') in window,
      }));
      expect(found, url).toEqual({
        statuses: ['done', 'done', 'done'],
        keywords: ['def', 'let'],
        marker: '(1)',
        themed: true,
        onPage: false,
      });
      await page.evaluate(() => scrollTo(0, 1e9));
      await page.waitForFunction(
        () => [...document.querySelectorAll('.mi')].at(-1)?.textContent === '19999',
      );
      expect(await page.$$eval('.mi', (spans) => spans.length)).toBeLessThan(3000);
    }

    site.write('mailed.adoc', sourceBlock('ruby,linenums', 'def a'));
    ADAPTERS.Ruby(site.folder, '-a', 'data-uri', 'mailed.adoc');
    await page.goto(new URL('mailed.html', onDisk).href);
    await page.waitForSelector('.vermeil-numbered .k');
  } finally {
    await browser.close();
  }
});
