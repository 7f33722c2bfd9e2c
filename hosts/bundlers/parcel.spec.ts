import { test } from './app.ts';
import {
  EVERYTHING,
  expectEachChunkOnce,
  expectPageColoured,
  expectStringFunctions,
  pageWith,
} from './checks.ts';

test('Parcel', async ({ app, page }) => {
  app.write({
    'index.html': pageWith('<script type="module" src="./main.js"></script>'),
    'main.js': `${EVERYTHING}\nimport 'vermeil/themes/default.css';`,
  });
  await app.run('parcel', 'build', 'index.html');
  expectEachChunkOnce(app.output('dist'));
  await page.goto(await app.serve('dist'));
  await expectPageColoured(page);
  await expectStringFunctions(page);
});
