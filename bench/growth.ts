// Ten times the markup, or the blocks, should take about ten times as long.
import { chromium } from '@playwright/test';
import { findChromium } from '../scripts/find-program.mjs';
import { serve } from '../scripts/static-server.ts';
import type * as Api from '../src/index.ts';
import { DIST } from './built.ts';
import { median, printTable, target } from './report.ts';

declare const Vermeil: typeof Api;

const block = (inner: string) => `<pre><code class="language-js">${inner}</code></pre>`;

const PAGES: Record<string, [fewer: number, body: (count: number) => string]> = {
  'Elements in one block': [800, (count) => block('<b>a</b>=1\n'.repeat(count))],
  Blocks: [1000, (count) => block('let a = 1;').repeat(count)],
};

const ROUNDS = 5;
/** Ten times the work may take this many times as long. */
const MOST_GROWTH = 15;

export async function benchGrowth(): Promise<void> {
  const server = await serve({ '/dist/': DIST }, ({ url }, response) => {
    const html = '<!doctype html><script src="/dist/vermeil.js" data-manual></script><body>';
    return url === '/' && !!response.setHeader('content-type', 'text/html').end(html);
  });
  const browser = await chromium.launch({ executablePath: findChromium() });

  async function time(body: string): Promise<number> {
    const page = await browser.newPage();
    await page.goto(server.origin);
    const run = async (markup: string) => {
      document.body.innerHTML = markup;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
      const start = performance.now();
      await Vermeil.highlightAll();
      return performance.now() - start;
    };
    await page.evaluate(run, block('let a = 1;'));
    const taken = await page.evaluate(run, body);
    await page.close();
    return taken;
  }

  const rows: [string, ...number[]][] = [];
  for (const [title, [fewer, body]] of Object.entries(PAGES)) {
    const times = [];
    for (const count of [fewer, fewer * 10]) {
      const all = [];
      for (let round = 0; round < ROUNDS; round++) all.push(await time(body(count)));
      times.push(median(all));
    }
    rows.push([title, fewer, ...times]);
    target(
      `${title}: room left under ${MOST_GROWTH} times`,
      (MOST_GROWTH * times[0]) / times[1],
      1,
    );
  }
  printTable('Growth', ['Page', 'Count', 'Time (ms)', 'With ten times as many (ms)'], rows);
  await browser.close();
  server.close();
}
