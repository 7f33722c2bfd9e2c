import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ADAPTERS, run, type Output } from './support/adapters.ts';
import { sourceBlock } from './support/asciidoctor.ts';
import { DIST, expect, test } from './support/site.ts';

const PROGRAM = `const [project, adapter, attributes] = process.argv.slice(1);
  const load = require('node:module').createRequire(project);
  const asciidoctor = load('asciidoctor-3')();
  load('@asciidoctor/reveal.js').register();
  load(adapter).register(asciidoctor);
  asciidoctor.convertFile('doc.adoc', { safe: 'safe', backend: 'revealjs', attributes: JSON.parse(attributes) });`;

function convert(folder: string, more: Record<string, string> = {}): Output {
  const attributes = {
    'source-highlighter': 'vermeil',
    'vermeil-style': 'monokai',
    revealjs_theme: 'black',
    revealjs_hash: 'true',
    revealjsdir: resolve('node_modules/reveal.js'),
    ...more,
  };
  const args = [resolve('package.json'), join(DIST, 'asciidoctor.js'), JSON.stringify(attributes)];
  return run(folder, [process.execPath, '-e', PROGRAM, ...args]);
}

const LONG = Array.from({ length: 60 }, (_, index) => `line${index + 1} = None`).join('\n');
const STEPS = `= Talk\n\n== Steps\n\n${sourceBlock('python,linenums,highlight=30|58..59|2', LONG)}== End`;

test('slides get colour, numbers and marks, and auto-animate pairs their blocks', async ({
  page,
  site,
}) => {
  const slide = (code: string) =>
    `[%auto-animate]\n== Grow\n\n${sourceBlock('python,linenums,highlight=1,data-id=code', code)}`;
  site.write('doc.adoc', `= Talk\n\n${slide('pass')}${slide('pass # <1>\na = 1')}<1> One.`);
  convert(site.folder);
  await site.openFile('doc.html');
  await page.waitForSelector('.reveal.ready');
  await page.keyboard.press('Space');
  await expect(page.locator('.present .hll .k')).toBeInViewport();
  await expect(page.locator('.present .hll .k')).toHaveCSS('color', 'rgb(102, 217, 239)');
  await page.keyboard.press('Space');
  await expect(page.locator('.present .vermeil-number')).toHaveCount(2);
  await expect(page.locator('.present b.conum:not(:has(span))')).toHaveText('(1)');
  await expect(page.locator('pre[data-id=code][data-auto-animate-target]')).toHaveCount(2);
});

for (const [title, attributes] of Object.entries({
  'beside the slides': {},
  'at vermeildir': { vermeildir: DIST },
})) {
  test(`steps are fragments that scroll to their lines, with the files ${title}`, async ({
    page,
    site,
  }) => {
    site.write('doc.adoc', STEPS);
    convert(site.folder, attributes);
    await site.openFile('doc.html');
    await page.waitForSelector('.reveal.ready');
    const marks = page.locator('.hll');
    async function press(key: string, lines: number[]): Promise<void> {
      await page.keyboard.press(key);
      await expect(marks).toHaveText(lines.map((line) => `line${line} = None`));
      await expect(marks.last().locator('.n')).toBeInViewport({ ratio: 0.9 });
    }
    await press('Space', [30]);
    await press('Space', [58, 59]);
    await press('Space', [2]);
    await press('ArrowLeft', [58, 59]);
    await page.keyboard.press('End');
    await expect(page.locator('.present h2')).toHaveText('End');
    await press('ArrowLeft', [2]);
  });
}

test('for printing, each step has a page', async ({ page, site }) => {
  site.write('doc.adoc', STEPS);
  convert(site.folder);
  await site.openFile('doc.html');
  await page.goto(`${page.url().split('#')[0]}?print-pdf`);
  await expect(page.locator('.pdf-page .hll')).toHaveText([/30/, /58/, /59/, /line2 /]);
  await expect(page.locator('.pdf-page .vermeil-number')).toHaveCount(180);
});

test('build mode marks all steps at once, and says so', async ({ page, site }) => {
  site.write('doc.adoc', STEPS);
  expect(convert(site.folder, { 'vermeil-mode': 'build' }).stderr).toContain('steps need a script');
  await site.openFile('doc.html');
  await expect(page.locator('.hll')).toHaveCount(4);
});

test('the Ruby adapter writes the same steps', ({ site }) => {
  site.write('doc.adoc', STEPS);
  const stepsIn = (html: string) => html.match(/<pre class="highlight v.*?>|<\/pre>.*<\/span>/g);
  convert(site.folder);
  const expected = stepsIn(readFileSync(join(site.folder, 'doc.html'), 'utf8'));
  expect(expected).toEqual([expect.stringContaining('"30"'), expect.stringContaining('"58-59"')]);
  // The adapter knows slides by the backend's name alone.
  const backend = site.write(
    'backend.rb',
    "(Asciidoctor::Converter.for 'html5').register_for 'revealjs'",
  );
  const flags = ['-r', backend, '-b', 'revealjs', '-a', 'vermeildir=v', '-o', '-'];
  const { stdout } = ADAPTERS.Ruby(site.folder, ...flags, 'doc.adoc');
  expect(stepsIn(stdout)).toEqual(expected);
  expect(stdout).toContain('<script src="v/slides.js">');
});
