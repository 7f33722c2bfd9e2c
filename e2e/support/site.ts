// A site for each test: a folder of pages beside dist/, served on two origins or opened from disk.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base } from '@playwright/test';
import { serve } from '../../scripts/static-server.ts';

export { expect } from '@playwright/test';

export const DIST = resolve(process.env.VERMEIL_DIST ?? 'dist');
export const DIST_URL = pathToFileURL(DIST).href;

export const escape = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;');
export const block = (language, code, attributes = '') =>
  `<pre ${attributes}><code class="language-${language}">${escape(code)}</code></pre>`;
export const script = (attributes = '', from = '/dist') =>
  `<script src="${from}/vermeil.js" ${attributes}></script>`;
export const html = (head, body) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><link rel="icon" href="/icon">${head}</head><body>${body}</body></html>`;

export const test = base.extend({
  site: async ({ page }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'vermeil-'));
    const site = {
      folder,
      requests: [],
      headers: {},
      /** Paths that answer 404. */
      broken: new Set(),
      /** Paths that wait for a promise, and then answer. */
      delayed: new Map(),
      messages: [],
      warnings: () => site.messages.filter((message) => message.startsWith('Vermeil')),
      workers: [],
      write(name, contents) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), contents);
        return join(folder, name);
      },
      async open(body, head = script(), hash = '') {
        site.write('index.html', html(head, body));
        await page.goto(`${site.origin}/${hash}`);
      },
      openFile: (name) => page.goto(pathToFileURL(resolve(folder, name)).href),
      finished: (count = 1) =>
        page.waitForFunction((n) => document.querySelectorAll('[data-vermeil]').length >= n, count),
    };
    const intercept = async (request, response) => {
      const path = request.url.split('?')[0];
      if (path === '/icon') return !!response.writeHead(204).end();
      site.requests.push(path);
      for (const [name, value] of Object.entries(site.headers)) response.setHeader(name, value);
      if ((await site.delayed.get(path)?.(response)) === true) return true;
      return site.broken.has(path) && !!response.writeHead(404).end();
    };
    const servers = await Promise.all(
      [0, 1].map(() => serve({ '/dist/': DIST, '/': folder }, intercept)),
    );
    [site.origin, site.otherOrigin] = servers.map((server) => server.origin);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    page.on('worker', (worker) => site.workers.push(worker));
    page.on('console', (message) => site.messages.push(message.text()));
    await use(site);
    for (const server of servers) server.close();
    rmSync(folder, { recursive: true });
    base.expect(errors, 'uncaught errors').toEqual([]);
  },
});
