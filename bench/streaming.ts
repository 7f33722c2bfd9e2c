// Text that is appended to a block, beside the peers: all of the main thread's time, layout included.
import { chromium, type Page } from '@playwright/test';
import { buildSync } from 'esbuild';
import { findChromium } from '../scripts/find-program.mjs';
import { projectPath } from '../scripts/lexer-sources.ts';
import { serve } from '../scripts/static-server.ts';
import { DIST } from './built.ts';
import { filesOf } from './corpus.ts';
import { printTable, target } from './report.ts';

const APPENDS = 2000;
const APPEND_LENGTH = 24;
const INTERVAL = 10;
/** The cost of an append is the mean of so many. */
const WINDOW = 100;

/** Each is a module that has `code`, and defines `add(more)`. */
const ENTRANTS = {
  Vermeil: `Vermeil.observe(); window.add = (more) => code.append(more);`,
  'Vermeil, setting textContent': `Vermeil.observe();
    let all = ''; window.add = (more) => { all += more; code.textContent = all; };`,
  '@shikijs/stream': `
    import { ShikiStreamTokenizer } from '@shikijs/stream';
    import { createHighlighterCore } from 'shiki/core';
    import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
    const highlighter = await createHighlighterCore({
      langs: [import('shiki/langs/javascript.mjs')], themes: [import('shiki/themes/github-light.mjs')],
      engine: createOnigurumaEngine(import('shiki/wasm')),
    });
    const tokenizer = new ShikiStreamTokenizer({ highlighter, lang: 'javascript', theme: 'github-light' });
    window.add = async (more) => {
      const { recall, stable, unstable } = await tokenizer.enqueue(more);
      for (let count = 0; count < recall; count++) code.lastChild.remove();
      for (const { content, color } of [...stable, ...unstable]) {
        const span = code.appendChild(document.createElement('span'));
        span.textContent = content;
        span.style.color = color;
      }
    };`,
  Prism: `import Prism from 'prismjs'; Prism.manual = true;
    let all = ''; window.add = (more) => { all += more; code.innerHTML = Prism.highlight(all, Prism.languages.js, 'js'); };`,
  'highlight.js': `import hljs from 'highlight.js/lib/core'; import js from 'highlight.js/lib/languages/javascript';
    hljs.registerLanguage('js', js);
    let all = ''; window.add = (more) => { all += more; code.innerHTML = hljs.highlight(all, { language: 'js' }).value; };`,
  'No highlighter': `window.add = (more) => code.append(more);`,
};
type Entrant = keyof typeof ENTRANTS;

declare function add(more: string): unknown;

async function withPage<Result>(
  name: Entrant,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  const contents = `const code = document.querySelector('code');\n${ENTRANTS[name]}`;
  const stdin = { contents, resolveDir: projectPath() };
  const [script] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  const head = name.startsWith('Vermeil') ? '<script src="/dist/vermeil.js"></script>' : '';
  const html = `<!doctype html><meta charset="utf-8">${head}<pre><code class="language-js"></code></pre>
    <script type="module" src="/app.js"></script>`;
  const server = await serve({ '/dist/': DIST }, ({ url }, response) => {
    if (url === '/') response.setHeader('content-type', 'text/html').end(html);
    if (url === '/app.js') response.setHeader('content-type', 'text/javascript').end(script.text);
    return response.writableEnded;
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(server.origin);
    await page.waitForFunction(() => 'add' in window);
    await page.waitForTimeout(1000);
    return await use(page);
  } finally {
    await browser.close();
    server.close();
  }
}

/** Milliseconds of the main thread's time for each window of appends. The page follows the end. */
async function costs(page: Page, chunks: string[]): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spent = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  const result = [];
  for (let at = 0; at < chunks.length; at += WINDOW) {
    const before = await spent();
    await page.evaluate(
      async ([some, interval]) => {
        for (const more of some) {
          await add(more);
          await new Promise((resolve) => setTimeout(resolve, interval));
        }
      },
      [chunks.slice(at, at + WINDOW), INTERVAL] as const,
    );
    // What a highlighter does once the stream ends counts too, apart from the appends.
    result.push((await spent()) - before);
  }
  const before = await spent();
  await page.waitForTimeout(1500);
  return [...result, (await spent()) - before];
}

/** How many appends the colour is behind at most, at the end of 2 MB. */
async function lagAtTheEnd(page: Page, text: string): Promise<number> {
  await page.evaluate((all) => add(all), text.repeat(Math.ceil(2e6 / text.length)));
  await page.waitForTimeout(3000);
  return page.evaluate(async (interval) => {
    scrollTo(0, 1e9);
    await new Promise((resolve) => setTimeout(resolve, 500));
    const numbers = document.getElementsByClassName('mi');
    let most = 0;
    for (let count = 1; count <= 500; count++) {
      add(`log(${1e6 + count});\n`);
      await new Promise((resolve) => setTimeout(resolve, interval));
      scrollTo(0, 1e9);
      const coloured = Math.max(Number(numbers[numbers.length - 1]?.textContent) - 1e6, 0) || 0;
      most = Math.max(most, count - coloured);
    }
    return most;
  }, INTERVAL);
}

export async function benchStreaming(): Promise<void> {
  const [text] = filesOf('javascript');
  const chunks = Array.from({ length: APPENDS }, (_, index) =>
    text.slice(index * APPEND_LENGTH, (index + 1) * APPEND_LENGTH),
  );
  const rows = [];
  for (const name of Object.keys(ENTRANTS) as Entrant[]) {
    const all = await withPage(name, (page) => costs(page, chunks));
    const total = all.reduce((sum, cost) => sum + cost);
    rows.push({ name, total, early: all[1] / WINDOW, late: all.at(-2)! / WINDOW });
  }
  printTable(
    `${APPENDS} appends of ${APPEND_LENGTH} characters`,
    ['Page', 'Main thread (ms)', 'The 200th append (ms)', 'The 2,000th (ms)'],
    rows.map(({ name, total, early, late }) => [name, total, early, late]),
  );
  const [own] = rows;
  for (const peer of rows.slice(2, -1))
    target(`less time than ${peer.name}`, peer.total / own.total, 1);
  target('the 200th append, against the 2,000th', own.early / own.late, 0.5);
  const lag = await withPage('Vermeil', (page) => lagAtTheEnd(page, text));
  console.log(`At the end of 2 MB, the colour was at most ${lag} appends behind.`);
}
