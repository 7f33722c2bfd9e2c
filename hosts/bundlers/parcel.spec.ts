import { join } from 'node:path';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { test, TOOLS } from './app.ts';
import {
  EVERYTHING,
  expectEachChunkOnce,
  expectPageColoured,
  expectStringFunctions,
  pageWith,
} from './checks.ts';

const PARCEL = join(TOOLS, 'parcel/lib/bin.js');

test('Parcel, in development and built', async ({ app, page }) => {
  test.slow();
  app.write({
    'index.html': pageWith('<script type="module" src="./main.js"></script>'),
    'main.js': `${EVERYTHING}\nimport 'vermeil/themes/default.css';`,
  });
  await app.run('parcel', 'build', 'index.html');
  expectEachChunkOnce(app.output('dist'));
  const address = ['--host', '127.0.0.1', '--port', `${await findFreePort()}`];
  const development = await app.start(PARCEL, 'index.html', '--dist-dir', 'served', ...address);
  for (const origin of [await app.serve('dist'), development]) {
    await page.goto(origin);
    await expectPageColoured(page);
    await expectStringFunctions(page);
  }
});
