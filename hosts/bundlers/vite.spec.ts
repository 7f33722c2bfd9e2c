import { join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { examples } from '../../e2e/support/examples.ts';
import { test, TOOLS, type App } from './app.ts';
import {
  EVERYTHING,
  expectComponentToFollow,
  expectEachChunkOnce,
  expectPageColoured,
  expectStringFunctions,
  pageFilesIn,
  pageWith,
} from './checks.ts';

const ENTRY = '<script type="module" src="./main.js"></script>';
const EMPTY_PAGE = `<!doctype html><link rel="icon" href="data:,">${ENTRY}<div id="app"></div>`;

const cli = (vite = 'vite') => join(TOOLS, vite, 'bin/vite.js');
const develop = (app: App, vite?: string) => app.start(cli(vite), '--host', '127.0.0.1');
const build = (app: App, ...args: string[]) => app.run(process.execPath, cli(), 'build', ...args);

test('Vite, in development and built', async ({ app, page }) => {
  app.write({ 'index.html': pageWith(ENTRY), 'main.js': EVERYTHING });
  await build(app);
  expectEachChunkOnce(app.output('dist'));
  for (const origin of [await develop(app), await app.serve('dist')]) {
    await page.goto(origin);
    await expectPageColoured(page);
    await expectStringFunctions(page);
  }
});

test('Vite 7 in development, with its one setting', async ({ app, page }) => {
  app.write({
    'index.html': pageWith(ENTRY),
    'main.js': EVERYTHING,
    'vite.config.js': "export default { optimizeDeps: { exclude: ['vermeil'] } };",
  });
  await page.goto(await develop(app, 'vite-7'));
  await expectPageColoured(page);
});

test('the string functions need no setting in Vite 7', async ({ app, page }) => {
  app.write({ 'index.html': EMPTY_PAGE, 'main.js': EVERYTHING });
  await page.goto(await develop(app, 'vite-7'));
  await expectStringFunctions(page);
});

test("a server's bundle has the lexers, and nothing for a page", async ({ app }) => {
  app.write({
    'main.js': "import { highlight } from 'vermeil'; console.log(await highlight('if', 'ruby'));",
    'vite.config.js':
      'export default { ssr: { noExternal: true }, build: { ssrEmitAssets: true } };',
  });
  await build(app, '--ssr', 'main.js');
  expect(await app.run(process.execPath, 'dist/main.js')).toBe('<span class="k">if</span>\n');
  expectEachChunkOnce(app.output('dist'));
  expect(pageFilesIn(app.output('dist'))).toEqual([]);
});

test('the recipe for Vue', async ({ app, page }) => {
  app.link('vue');
  app.link('@vitejs');
  app.write({
    'index.html': EMPTY_PAGE,
    'vite.config.js': "import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] };",
    'Code.vue': examples('hosting.md', 'vue')[0],
    'App.vue': `<script setup>
      import { ref } from 'vue';
      import Code from './Code.vue';
      const language = ref('ruby');
      const text = ref('def a; end');
      </script>
      <template><input v-model="language"><textarea v-model="text" /><Code :language :text /></template>`,
    'main.js': `import { createApp } from 'vue';
      import App from './App.vue';
      createApp(App).mount('#app');`,
  });
  await page.goto(await develop(app));
  await expectComponentToFollow(page);
});

test('a Vite build can hold the Asciidoctor adapter', async ({ app, page }) => {
  app.link('@asciidoctor', resolve('node_modules'));
  app.write({
    'index.html': EMPTY_PAGE,
    'main.js': `import * as asciidoctor from '@asciidoctor/core';
      import { register } from 'vermeil/asciidoctor';
      register(asciidoctor);
      const attributes = { 'source-highlighter': 'vermeil' };
      document.body.innerHTML = await asciidoctor.convert('[source,python]\\npass', { attributes });`,
  });
  await build(app);
  await page.goto(await app.serve('dist'));
  await expect(page.locator('.k')).toHaveText('pass');
});
