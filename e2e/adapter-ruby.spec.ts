import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, USE_VERMEIL } from './support/adapters.ts';
import {
  CALLOUTS,
  expectCalloutsColoured,
  expectLineFeatures,
  ICON_MODES,
  RUBY_COMMAND,
  rubyAsciidoctor,
  sourceBlock,
} from './support/asciidoctor.ts';
import { DIST, expect, test } from './support/site.ts';

function convert(site, text, ...flags) {
  site.write('doc.adoc', text);
  const adapter = ['-r', join(DIST, 'asciidoctor.rb'), '-a', 'source-highlighter=vermeil'];
  rubyAsciidoctor(site.folder, ...adapter, ...flags, 'doc.adoc');
  return readFileSync(join(site.folder, 'doc.html'), 'utf8');
}

for (const [mode, flags] of Object.entries(ICON_MODES)) {
  test(`the page works from disk, with icons=${mode}`, async ({ page, site }) => {
    convert(site, CALLOUTS, ...flags);
    await site.openFile('doc.html');
    await expectCalloutsColoured(page);
    await expectLineFeatures(page);
    expect(site.warnings()).toEqual([]);
  });
}

test('it copies and preloads what the document needs, embedded languages included', async ({
  page,
  site,
}) => {
  const text = sourceBlock('Markdown', '```py\npass\n```') + sourceBlock('ts', 'let a');
  expect(convert(site, text, '-a', 'vermeil-style=monokai')).toContain(
    'data-preload="markdown typescript"',
  );
  const copied = readdirSync(join(site.folder, 'vermeil/lexers'));
  expect(copied).toEqual(expect.arrayContaining(['python.js', 'javascript.js']));
  expect(copied).not.toContain('java.js');
  await site.openFile('doc.html');
  await expect(page.locator('.language-Markdown .k')).toHaveText('pass');
  await expect(page.locator('pre').first()).toHaveCSS('background-color', 'rgb(73, 72, 62)');
});

test('it passes on %mixed, counts leading blank lines and escapes the language', async ({
  page,
  site,
}) => {
  convert(
    site,
    '[source%mixed,php]\n----\necho 1;\n----\n\n' +
      sourceBlock('python,linenums,highlight=3', '\n\nmarked\nplain') +
      sourceBlock(`'a"><img id=injected>'`, 'b'),
  );
  await site.openFile('doc.html');
  await site.finished(3);
  expect(await page.locator('pre[data-lang=php] code').innerHTML()).toBe('echo 1;');
  await expect(page.locator('.language-php')).toHaveAttribute('data-lang', 'php');
  await expect(page.locator('.hll')).toHaveText(['marked']);
  await expect(page.locator('#injected')).toHaveCount(0);
});

for (const [title, text, flags, tag] of [
  ['a document without source blocks', 'Only prose.', [], undefined],
  ['vermeildir', sourceBlock('json', '1'), ['-a', 'vermeildir=/dist'], '/dist/vermeil.js'],
  ['the secure mode', sourceBlock('json', '1'), ['-S', 'secure'], 'vermeil/vermeil.js'],
]) {
  test(`nothing is copied with ${title}`, ({ site }) => {
    expect(/<script src="(.*?)"/.exec(convert(site, text, ...flags))?.[1]).toBe(tag);
    expect(existsSync(join(site.folder, 'vermeil'))).toBe(false);
  });
}

test('the extension in the docs forces line numbers and leaves out the stylesheet', async ({
  page,
  site,
}) => {
  const [, ruby] = /```ruby\n([^]*?)```/.exec(readFileSync('docs/asciidoctor.md', 'utf8'));
  convert(site, sourceBlock('json', '1'), '-r', site.write('extended.rb', ruby));
  await site.openFile('doc.html');
  await expect(page.locator('.mi')).toHaveText('1');
  await expect(page.locator('.vermeil-number')).toHaveCount(1);
  await expect(page.locator('link[href*=themes]')).toHaveCount(0);
});

test('a subclass can pass a transform, whose values are escaped', ({ site }) => {
  const subclass = `class Mine < Vermeil::Adapter
      register_for 'vermeil'
      def format node, lang, opts
        transform = proc { |pre, code| pre['title'] = %(<"#{code.delete 'data-lang'}">) }
        super node, lang, (opts.merge transform: transform)
      end
    end`;
  expect(convert(site, sourceBlock('json', '1'), '-r', site.write('mine.rb', subclass))).toContain(
    ' title="&lt;&quot;json&quot;&gt;"><code class="language-json">1</code>',
  );
});

test('a copy of the adapter alone uses vermeildir, and without it says what is missing', async ({
  page,
  site,
}) => {
  const adapter = site.write('lib/vermeil.rb', readFileSync(join(DIST, 'asciidoctor.rb')));
  const command = ['ruby', ...RUBY_COMMAND, '-r', adapter, ...USE_VERMEIL];
  site.write('doc.adoc', sourceBlock('py', 'pass'));
  expect(run(site.folder, [...command, 'doc.adoc']).stderr).toContain('or set vermeildir');
  expect(run(site.folder, [...command, '-a', 'vermeildir=/dist', 'doc.adoc']).stderr).toBe('');
  await page.goto(`${site.origin}/doc.html`);
  await expect(page.locator('.k')).toHaveText('pass');
});
