import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  CALLOUTS,
  expectCalloutsColoured,
  expectLineFeatures,
  ICON_MODES,
  rubyAsciidoctor,
} from './support/asciidoctor.ts';
import { DIST, expect, test } from './support/site.ts';

function convert(site, text, ...flags) {
  site.write('doc.adoc', text);
  const adapter = ['-r', join(DIST, 'asciidoctor.rb'), '-a', 'source-highlighter=vermeil'];
  rubyAsciidoctor(site.folder, ...adapter, ...flags, 'doc.adoc');
  return readFileSync(join(site.folder, 'doc.html'), 'utf8');
}

const source = (attributes, code) => `[source,${attributes}]\n----\n${code}\n----\n\n`;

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
  const text = source('Markdown', '```py\npass\n```') + source('ts', 'let a');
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
      source('python,linenums,highlight=3', '\n\nmarked\nplain') +
      source(`'a"><img id=injected>'`, 'b'),
  );
  await site.openFile('doc.html');
  await site.finished(3);
  expect(await page.locator('pre[data-lang=php] code').innerHTML()).toBe('echo 1;');
  await expect(page.locator('.hll')).toHaveText(['marked']);
  await expect(page.locator('#injected')).toHaveCount(0);
});

for (const [title, text, flags, tag] of [
  ['a document without source blocks', 'Only prose.', [], undefined],
  ['vermeildir', source('json', '1'), ['-a', 'vermeildir=/dist'], '/dist/vermeil.js'],
  ['the secure mode', source('json', '1'), ['-S', 'secure'], 'vermeil/vermeil.js'],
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
  convert(site, source('json', '1'), '-r', site.write('extended.rb', ruby));
  await site.openFile('doc.html');
  await expect(page.locator('.mi')).toHaveText('1');
  await expect(page.locator('.vermeil-number')).toHaveCount(1);
  await expect(page.locator('link[href*=themes]')).toHaveCount(0);
});
