import { test } from './app.ts';
import {
  EVERYTHING,
  expectEachChunkOnce,
  expectPageColoured,
  expectStringFunctions,
  expectThemed,
  pageWith,
} from './checks.ts';

const BUILD = `require('webpack')({ mode: 'production' }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
})`;

test('webpack', async ({ app, page }) => {
  app.link('webpack');
  app.write({ 'src/index.js': EVERYTHING });
  await app.run(process.execPath, '--eval', BUILD);
  expectEachChunkOnce(app.output('dist'));
  const origin = await app.serve('dist');
  app.write({ 'dist/index.html': pageWith(`<script defer src="${origin}/main.js"></script>`) });
  await page.goto(origin);
  await expectPageColoured(page);
  await expectStringFunctions(page);

  await test.step('from a CDN that sends no CORS header', async () => {
    // The browser logs that it refused the worker, so this page is not watched for complaints.
    const elsewhere = await page.context().newPage();
    await elsewhere.goto(await app.serve('dist'));
    await expectThemed(elsewhere, 'def');
    await expectStringFunctions(elsewhere);
  });
});
