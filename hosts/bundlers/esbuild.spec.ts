import { expect } from '@playwright/test';
import { examples } from '../../e2e/support/examples.ts';
import { test } from './app.ts';
import {
  copiesIn,
  EVERYTHING,
  expectPageColoured,
  expectStringFunctions,
  PAGE_ONLY,
  pageFilesIn,
  pageWith,
} from './checks.ts';

const COMMANDS = examples('hosting.md', 'sh').find((code) => code.startsWith('esbuild'))!;

for (const [format, attribute] of [
  ['iife', 'defer'],
  ['esm', 'type="module"'],
]) {
  test(`esbuild, as ${format}, with a copy of dist/ beside it`, async ({ app, page }) => {
    app.write({
      'main.js': PAGE_ONLY,
      'index.html': pageWith(`<script ${attribute} src="out/main.js"></script>`),
    });
    await app.run('sh', '-ec', COMMANDS.replace('--bundle', `$& --format=${format}`));
    const bundle = new Map([['main.js', app.output('out').get('main.js')!]]);
    expect(copiesIn(bundle)).toEqual(new Set([0]));
    expect(pageFilesIn(bundle)).toEqual(['main.js']);
    await page.goto(await app.serve('.'));
    await expectPageColoured(page);
  });
}

test('the string functions need no copy of dist/ with esbuild', async ({ app, page }) => {
  app.write({
    'main.js': EVERYTHING.replace(PAGE_ONLY, ''),
    'out/index.html': pageWith('<script defer src="main.js"></script>'),
  });
  await app.run('esbuild', 'main.js', '--bundle', '--outdir=out');
  await page.goto(await app.serve('out'));
  await expectStringFunctions(page);
});

test('a bundle for an edge runtime has the lexers, and nothing for a page', async ({ app }) => {
  app.write({
    'main.js': "import { highlight } from 'vermeil'; console.log(await highlight('if', 'ruby'));",
  });
  const flags = ['--bundle', '--format=esm', '--conditions=workerd,production', '--outdir=out'];
  await app.run('esbuild', 'main.js', ...flags);
  expect(await app.run(process.execPath, 'out/main.js')).toBe('<span class="k">if</span>\n');
  expect(pageFilesIn(app.output('out'))).toEqual([]);
});
