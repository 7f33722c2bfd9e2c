// The Asciidoctor adapters under other runtimes, site generators and PDF converters.
import { join, resolve } from 'node:path';
import type { Page } from '@playwright/test';
import { ADAPTERS, run, USE_VERMEIL } from '../e2e/support/adapters.ts';
import { sourceBlock } from '../e2e/support/asciidoctor.ts';
import { examples } from '../e2e/support/examples.ts';
import { installGem } from '../e2e/support/gem.ts';
import { DIST, expect, html, test } from '../e2e/support/site.ts';
import { serve } from '../scripts/static-server.ts';
import { findChromium } from '../scripts/find-program.mjs';

const DOCUMENT =
  sourceBlock('ruby,linenums,start=41,highlight=42', 'café = 1\nif café then 2 end # <1>') +
  `<1> One.\n\n${sourceBlock('json', '{"a": 1}')}`;

async function expectComplete(page: Page): Promise<void> {
  await expect(page.locator('.hll .k')).toHaveText(['if', 'then', 'end']);
  await expect(page.locator('.hll .conum')).toHaveText('(1)');
  await expect(page.locator('.vermeil-number').last()).toHaveAttribute('data-number', '42');
  await expect(page.locator('.language-json .nl')).toHaveText('"a"');
  await expect(page.locator('.hll')).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
}

async function expectSiteComplete(page: Page, folder: string, path: string): Promise<void> {
  const server = await serve({ '/': folder });
  try {
    await page.goto(server.origin + path);
    await expectComplete(page);
  } finally {
    server.close();
  }
}

test('under JRuby, the gem works from a jar on the class path', async ({ page, site }) => {
  const { GEM_HOME, GEM_PATH } = installGem(site.folder);
  run(GEM_HOME!, ['zip', '-qr', '../gems.jar', 'specifications', 'gems']);
  site.write('doc.adoc', DOCUMENT);
  const program = `require 'asciidoctor-vermeil'
    attributes = 'source-highlighter=vermeil webfonts!'
    Asciidoctor.convert_file 'doc.adoc', safe: :safe, to_dir: 'out', mkdirs: true, attributes: attributes
    Asciidoctor.convert_file 'doc.adoc', safe: :safe, attributes: %(#{attributes} data-uri)`;
  run(site.folder, ['jruby', '--dev', '-J-cp', 'gems.jar', '-e', program], {
    ...process.env,
    GEM_PATH,
  });
  for (const file of ['out/doc.html', 'doc.html']) {
    await site.openFile(file);
    await expectComplete(page);
  }
  expect(site.warnings()).toEqual([]);
});

test('Hugo, set up as the manual says', async ({ page, site }) => {
  const env = installGem(site.folder);
  const tag = run(site.folder, ['asciidoctor-vermeil', 'static/vermeil'], env).stdout;
  const [manual] = examples('asciidoctor.md', 'toml');
  // Hugo hides the variables that point Ruby at this test's gems.
  const config = manual.replace('[security.exec]', `$&\nosEnv = ['^(PATH|HOME|LANG|GEM_\\w+)$$']`);
  site.write('config.toml', config);
  site.write('layouts/_default/single.html', html(tag, '{{ .Content }}'));
  site.write('content/post.adoc', `---\ntitle: Post\n---\n${DOCUMENT}`);
  run(site.folder, ['hugo', '--cacheDir', join(site.folder, 'cache')], env);
  await expectSiteComplete(page, join(site.folder, 'public'), '/post/');
});

test('Jekyll publishes the files, for a converter that embeds as jekyll-asciidoc does', async ({
  page,
  site,
}) => {
  const env = installGem(site.folder);
  const converter = `class AsciiDocConverter < Jekyll::Converter
      def matches(extension) = extension == '.adoc'
      def output_ext(_) = '.html'
      def convert(text) = Asciidoctor.convert(text, attributes: @config['asciidoctor']['attributes'])
    end`;
  const config = examples('asciidoctor.md', 'yaml').find((text) => text.includes('jekyll'))!;
  site.write('blog/_config.yml', config.replace('jekyll-asciidoc, ', ''));
  site.write('blog/_plugins/asciidoc.rb', converter);
  const blog = join(site.folder, 'blog');
  const tag = run(blog, ['asciidoctor-vermeil', 'assets/vermeil'], env).stdout;
  site.write('blog/_layouts/default.html', html(tag, '{{ content }}'));
  site.write('blog/post.adoc', `---\nlayout: default\n---\n${DOCUMENT}`);
  run(blog, ['jekyll', 'build'], env);
  await expectSiteComplete(page, join(blog, '_site'), '/post.html');
});

test('asciidoctor-pdf gets one warning, which says what to use', ({ site }) => {
  site.write('doc.adoc', `${DOCUMENT}|===\na|\n${DOCUMENT}|===`);
  const { stderr } = ADAPTERS.Ruby(site.folder, '-r', 'asciidoctor-pdf', '-b', 'pdf', 'doc.adoc');
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('source-highlighter=rouge')]);
  expect(run(site.folder, ['pdftotext', 'doc.pdf', '-']).stdout).toContain('if café then 2 end');
});

/** Returns a function that gives what one of Poppler's programs makes of the PDF. */
function convertWithWebPdf(folder: string, theme: string): (...command: string[]) => string {
  const program = resolve('hosts/node_modules/asciidoctor-pdf/bin/asciidoctor-web-pdf');
  const flags = ['--extension', join(DIST, 'asciidoctor.js'), '-a', `vermeil-style=${theme}`];
  const env = { ...process.env, PUPPETEER_EXECUTABLE_PATH: findChromium() };
  run(folder, [process.execPath, program, ...flags, ...USE_VERMEIL, 'doc.adoc'], env);
  return (...command) => run(folder, [...command, 'doc.pdf', '-']).stdout;
}

test('asciidoctor-web-pdf numbers lines without a theme too', ({ site }) => {
  site.write('doc.adoc', DOCUMENT);
  expect(convertWithWebPdf(site.folder, 'none')('pdftotext', '-layout')).toMatch(/42 +if café/);
});

test('asciidoctor-web-pdf gets colour, numbers and marks, across pages', ({ site }) => {
  const lines = Array.from({ length: 90 }, (_, index) => `line${index + 1} = nil`);
  site.write('doc.adoc', sourceBlock('ruby,linenums,highlight=89', lines.join('\n')));
  const read = convertWithWebPdf(site.folder, 'monokai');
  const numbered = [...read('pdftotext', '-layout').matchAll(/(\d+) +line\1 = nil/g)];
  expect(numbered).toHaveLength(lines.length);
  const fills = (page: string) =>
    new Set(read('pdftocairo', '-svg', '-f', page, '-l', page).match(/fill[=:]"?rgb\(.*?\)/g));
  const [first, second] = [fills('1'), fills('2')];
  // Monokai's keywords are #66d9ef, and only the second page has the marked line's tint.
  expect([...first].join()).toMatch(/rgb\((?:39\.9|40)[\d.]*%, ?85\.\d+%, ?93\.\d+%\)/);
  expect([...second].filter((fill) => !first.has(fill))).toHaveLength(1);
});
