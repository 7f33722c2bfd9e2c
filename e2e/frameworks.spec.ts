// Real React and Vue, in development and production, rendering into blocks that Vermeil has painted.
import { buildSync } from 'esbuild';
import { expect, script, test } from './support/site.ts';

// Each app has the same blocks, and a function `show(state)` that renders them.
const APPS = {
  React: `
    import { createRoot } from 'react-dom/client';
    import { flushSync } from 'react-dom';
    const root = createRoot(document.querySelector('#app'));
    const Code = ({ id, open, children }) => (
      <pre className={open ? 'open' : 'shut'} data-line-numbers data-line="1" data-copy>
        <code id={id} className={'language-js ' + (open ? 'open' : '')} children={children} />
      </pre>
    );
    window.show = ({ a, b, flag }) => flushSync(() => root.render(<>
      <Code id="one" open={flag}>{a + b}</Code>
      <Code id="two" open={flag}>{a}{b}</Code>
      <Code id="cursor" open={flag}>{a + b}{flag && <span className="cursor" />}</Code>
      <Code id="optional" open={flag}>{a}{flag && b}</Code>
      <Code id="list" open={flag}>{(a + b).split(/(?= )/)}<span className="cursor" /></Code>
    </>));`,
  Vue: `
    import { createApp, nextTick, reactive } from 'vue/dist/vue.esm-bundler.js';
    const state = reactive({ a: '', b: '', flag: false });
    const code = (id, inner) =>
      '<pre :class="flag ? \\'open\\' : \\'shut\\'" data-line-numbers data-line="1" data-copy>' +
      '<code id="' + id + '" class="language-js" :class="{ open: flag }">' + inner + '</code></pre>';
    createApp({
      setup: () => state,
      template:
        code('one', '{{ a }}{{ b }}') +
        code('two', '<template v-if="true">{{ a }}</template>{{ b }}') +
        code('cursor', '{{ a + b }}<span v-if="flag" class="cursor" />') +
        code('optional', '{{ a }}<template v-if="flag">{{ b }}</template>') +
        code('list', '<template v-for="part in (a + b).split(/(?= )/)">{{ part }}</template><span class="cursor" />'),
    }).mount('#app');
    window.show = (next) => nextTick(Object.assign(state, next) && undefined);`,
};

const STATES = [
  { a: 'let a = 1;', b: ' // note', flag: true },
  { a: 'let a = 2;', b: ' // note', flag: true },
  { a: 'let a = 2;', b: '\nconst b = "x', flag: false },
  { a: 'let a = 2;', b: '\nconst b = "x y";', flag: true },
  { a: '', b: 'null', flag: true },
  { a: 'if (x) {', b: '', flag: false },
];

function bundle(contents, mode) {
  const define = {
    'process.env.NODE_ENV': `"${mode}"`,
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
  };
  const stdin = { contents, loader: 'jsx', resolveDir: process.cwd() };
  return buildSync({ stdin, define, bundle: true, jsx: 'automatic', write: false }).outputFiles[0]
    .text;
}

async function openApp(page, site, source, mode, attributes) {
  site.write('app.js', bundle(source, mode));
  await site.open('<div id="app"></div><script src="/app.js"></script>', script(attributes));
  await page.addScriptTag({ path: 'e2e/support/looks.js' });
}

const complaints = (site) =>
  site.messages.filter((message) => !/DevTools|development build/.test(message));

const isAsFresh = (page) =>
  page.evaluate(async () => {
    for (const code of document.querySelectorAll('code')) {
      const fresh = await window.freshLooks(code, code.textContent);
      if (`${window.looksOf(code)}` !== `${fresh}`) return `${code.id}: ${code.innerHTML}`;
    }
    return true;
  });

for (const [name, source] of Object.entries(APPS)) {
  for (const mode of ['development', 'production']) {
    for (const observed of [true, false]) {
      const how = observed ? 'observe()' : 'highlightAll()';
      test(`${name} in ${mode} can change its blocks, with ${how}`, async ({ page, site }) => {
        await openApp(page, site, source, mode, observed ? 'data-observe' : 'data-manual');
        for (const state of STATES) {
          const { a, b, flag } = state;
          const shown = await page.evaluate(async (next) => {
            await window.show(next);
            await new Promise(requestAnimationFrame);
            return [...document.querySelectorAll('code')].map((code) => code.textContent);
          }, state);
          expect(shown).toEqual([a + b, a + b, a + b, flag ? a + b : a, a + b]);
          if (!observed) await page.evaluate(() => Vermeil.highlightAll());
          await expect.poll(() => isAsFresh(page)).toBe(true);
          await expect(
            page.locator('pre.vermeil:has(.vermeil-copy) > .vermeil-numbered'),
          ).toHaveCount(5);
        }
        expect(site.workers).toHaveLength(1);
        expect(complaints(site)).toEqual([]);
      });
    }
  }

  test(`${name} can stream code into its blocks`, async ({ page, site }) => {
    await openApp(page, site, source, 'production', 'data-observe');
    const text =
      'function add(a, b) {\n  /* The sum,\n  of both. */\n  return `${a + b}`;\n}\n'.repeat(4);
    await page.evaluate(async (whole) => {
      for (let end = 1; end < whole.length + 3; end += 3) {
        await window.show({ a: whole.slice(0, end), b: '', flag: true });
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
    }, text);
    await expect.poll(() => isAsFresh(page)).toBe(true);
    expect(await page.locator('code').allTextContents()).toEqual(Array(5).fill(text));
    expect(complaints(site)).toEqual([]);
  });
}
