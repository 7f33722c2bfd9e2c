// Where the adapters put their files, and the pages that carry their own.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { ADAPTERS, convertWithVersion3, run } from './support/adapters.ts';
import { RUBY_COMMAND, sourceBlock } from './support/asciidoctor.ts';
import { expect, test } from './support/site.ts';

// The HTML lexer's own source has `<!--` and `</script` in it.
const DOCUMENT =
  sourceBlock('ruby,linenums,highlight=2,opts=copy', 'a = 1\nif a then 2 end') +
  sourceBlock('html', '<!-- note --><script>let a</script><hr>') +
  sourceBlock('json', '{"a": 1}');

const MONOKAI = ['-a', 'vermeil-style=monokai'];

async function expectComplete(page: Page): Promise<void> {
  await expect(page.locator('.hll .k').first()).toHaveCSS('color', 'rgb(102, 217, 239)');
  await expect(page.locator('.vermeil-number')).toHaveCount(2);
  await expect(page.locator('.vermeil-copy')).toHaveCount(1);
  await expect(page.locator('.language-html .c')).toHaveText('<!-- note -->');
  await expect(page.locator('.language-html .kd')).toHaveText('let');
  await expect(page.locator('.language-html .nt').last()).toHaveText(/<hr>$/);
  await expect(page.locator('.language-json .nl')).toHaveText('"a"');
}

const assetFolders = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('vermeil/vermeil.js'))
    .map((path) => path.replace('/vermeil.js', ''));

function requestsOf(page: Page): string[] {
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));
  return addresses;
}

for (const [adapter, convert] of Object.entries(ADAPTERS)) {
  for (const [flags, expected] of [
    ['-B src -D out', 'src/out/vermeil'],
    ['-B src -o out/page.html -S safe', 'src/out/vermeil'],
    ['-B src -D out -S server', 'src/out/vermeil'],
    ['-o out/page.html', 'out/vermeil'],
  ]) {
    test(`${adapter}: with ${flags}, the files are beside the page`, ({ site }) => {
      site.write('src/doc.adoc', DOCUMENT);
      convert(site.folder, ...flags.split(' '), 'src/doc.adoc');
      expect(assetFolders(site.folder)).toEqual([expected]);
      expect(readdirSync(join(site.folder, expected, '..')).join()).toContain('.html');
    });
  }

  test(`${adapter}: a document cannot send the files out of the jail`, ({ site }) => {
    const outside = join(site.folder, 'outside');
    site.write(
      'src/doc.adoc',
      `Text.\n\n:outdir: ${outside}\n:outfile: ${outside}/a\n\n${DOCUMENT}`,
    );
    convert(join(site.folder, 'src'), '-S', 'safe', 'doc.adoc');
    expect(assetFolders(site.folder)).toEqual(['src/vermeil']);
  });

  test(`${adapter}: the head names all that the page fetches`, async ({ page, site }) => {
    site.write('doc.adoc', DOCUMENT);
    convert(site.folder, ...MONOKAI, 'doc.adoc');
    await page.goto(`${site.origin}/doc.html`);
    await expectComplete(page);
    expect(site.requests.filter((path: string) => path.startsWith('/vermeil/')).sort()).toEqual([
      expect.stringMatching(/^\/vermeil\/bundles\/\w+\.js$/),
      '/vermeil/themes/monokai.css',
      '/vermeil/vermeil.js',
    ]);
    await expect(page.locator('link[href*=themes]')).toHaveCount(1);
    expect(site.workers).toHaveLength(1);
  });

  for (const [flags, file] of [
    ['-a data-uri', 'doc.html'],
    ['-a vermeil-embed -b xhtml5 -o doc.xhtml', 'doc.xhtml'],
  ]) {
    test(`${adapter}: with ${flags}, the page is one file`, async ({ page, site }) => {
      site.write('doc.adoc', DOCUMENT);
      convert(site.folder, ...MONOKAI, ...flags.split(' '), 'doc.adoc');
      expect(readdirSync(site.folder).sort()).toEqual(['doc.adoc', file]);
      const requests = requestsOf(page);
      await site.openFile(file);
      await expectComplete(page);
      expect(requests.filter((address) => !/^(?:blob|data):/.test(address))).toEqual([page.url()]);
      expect(site.workers).toHaveLength(1);
      expect(await page.evaluate(() => Symbol.for('vermeil/lexers/java') in window)).toBe(false);
      expect(site.warnings()).toEqual([]);
    });
  }

  test(`${adapter}: piped output works alone, and with a hosted copy under a strict policy`, async ({
    page,
    site,
  }) => {
    site.write('doc.adoc', DOCUMENT);
    site.write('alone/page.html', convert(site.folder, ...MONOKAI, '-o', '-', 'doc.adoc').stdout);
    expect(assetFolders(site.folder)).toEqual([]);
    await site.openFile('alone/page.html');
    await expectComplete(page);

    convert(site.folder, ...MONOKAI, 'doc.adoc');
    site.write('piped.html', readFileSync(join(site.folder, 'alone/page.html')));
    await page.goto(`${site.origin}/piped.html`);
    await expectComplete(page);
    site.headers['Content-Security-Policy'] = "default-src 'self'";
    for (const file of ['piped.html', 'doc.html']) {
      await page.goto(`${site.origin}/${file}`);
      await expectComplete(page);
    }
    expect(site.warnings()).toEqual([]);
  });

  test(`${adapter}: files that cannot be written are embedded, with a warning`, ({ site }) => {
    site.write('doc.adoc', DOCUMENT);
    site.write('vermeil', 'A file is in the way.');
    expect(convert(site.folder, 'doc.adoc').stderr).toContain('cannot be written');
    expect(readFileSync(join(site.folder, 'doc.html'), 'utf8')).toMatch(/lexers\/ruby["']/);
  });
}

test('a page that is one file has what a bidi override, a large block and a lost worker need', async ({
  page,
  site,
}) => {
  const more = sourceBlock('python', 'pass # \u202e') + sourceBlock('yaml', '- 1\n'.repeat(40_000));
  site.write('doc.adoc', DOCUMENT + more);
  ADAPTERS.Ruby(site.folder, ...MONOKAI, '-a', 'vermeil-embed', 'doc.adoc');
  site.headers['Content-Security-Policy'] = "script-src 'unsafe-inline'; worker-src 'none'";
  await page.goto(`${site.origin}/doc.html`);
  await expectComplete(page);
  await expect(page.locator('.language-python .k')).toHaveText('pass');
  await expect(page.locator('.language-yaml')).toHaveAttribute('data-vermeil', 'done');
  expect(site.requests.filter((path: string) => path.endsWith('.js'))).toEqual([]);
});

test('version 3 finds the real output folder too', ({ site }) => {
  site.write('src/doc.adoc', DOCUMENT);
  convertWithVersion3(site.folder, '-B', 'src', '-D', 'out', 'src/doc.adoc');
  expect(assetFolders(site.folder)).toEqual(['src/out/vermeil']);
});

test('a converter that makes a document for each page gets files for each', async ({
  page,
  site,
}) => {
  // asciidoctor-multipage works in this way.
  const converter = `class Pages < (Asciidoctor::Converter.for 'html5')
      register_for 'pages'
      def convert_document doc
        return super if doc.attr? 'page'
        doc.sections.each do |section|
          page = Asciidoctor::Document.new [], attributes: (doc.attributes.merge 'page' => ''), standalone: true, safe: doc.safe
          page << section
          File.write (File.join (doc.attr 'outdir'), %(#{section.id}.html)), page.convert
        end
        ''
      end
    end`;
  site.write('doc.adoc', `== One\n\n${DOCUMENT}== Two\n\n${sourceBlock('python', 'pass')}`);
  const flags = ['-r', site.write('pages.rb', converter), '-b', 'pages', '-D', 'out', '-S', 'safe'];
  ADAPTERS.Ruby(site.folder, ...MONOKAI, ...flags, 'doc.adoc');
  expect(readdirSync(join(site.folder, 'out/vermeil/bundles'))).toHaveLength(2);
  await site.openFile('out/_one.html');
  await expectComplete(page);
  await site.openFile('out/_two.html');
  await expect(page.locator('.k')).toHaveText('pass');
});

test('both adapters write the same tags and blocks', ({ site }) => {
  const labels = ['Markdown', 'console?output=yaml', 'diff-python', 'C++', 'none', 'nonesuch'];
  const blocks = labels.map((label) => sourceBlock(`${label},data-id=a`, '```sql\nselect\n```'));
  site.write('doc.adoc', `${DOCUMENT}${blocks.join('')}${sourceBlock('php,opts=mixed', '<p>')}`);
  for (const flags of [
    ['-a', 'vermeil-style=github,monokai'],
    ['-a', 'vermeil-embed'],
  ]) {
    const [ruby, javascript] = Object.values(ADAPTERS).map((convert) => {
      convert(site.folder, ...flags, 'doc.adoc');
      const html = readFileSync(join(site.folder, 'doc.html'), 'utf8');
      return html.match(/<script[^]*?<\/script>|<link [^>]*vermeil.*|<pre class="highlight v.*/g);
    });
    expect(ruby!.length).toBeGreaterThan(labels.length + 4);
    expect(javascript).toEqual(ruby);
  }
});

test('highlight marks the lines that it marks with Rouge', async ({ page, site }) => {
  const forms = ['2..-1', '..2', '-2', '2--1', '3..', '..', '1;3', '1..4;!2', '..3;!..1', '2 .. 3'];
  site.write(
    'doc.adoc',
    forms.map((form) => sourceBlock(`ruby,highlight="${form}"`, 'a\nb\nc\nd')).join(''),
  );
  const marks = async (file: string) => {
    await site.openFile(file);
    await expect(page.locator('pre:has(.hll)')).toHaveCount(forms.length);
    const blocks = await page.locator('pre').all();
    const lines = await Promise.all(blocks.map((pre) => pre.locator('.hll').allTextContents()));
    return lines.map((marked) => marked.map((line) => line.trim()).join(''));
  };
  const rouge = ['-a', 'source-highlighter=rouge', '-a', 'webfonts!', '-o', 'rouge.html'];
  run(site.folder, ['ruby', ...RUBY_COMMAND, ...rouge, 'doc.adoc']);
  ADAPTERS.Ruby(site.folder, '-o', 'client.html', 'doc.adoc');
  ADAPTERS.JavaScript(site.folder, '-a', 'vermeil-mode=build', '-o', 'built.html', 'doc.adoc');
  const expected = await marks('rouge.html');
  expect(await marks('client.html')).toEqual(expected);
  expect(await marks('built.html')).toEqual(expected);
});

test('in XHTML, the copy button leaves out callouts', async ({ page, context, site }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  site.write('doc.adoc', `${sourceBlock('sh,opts=copy', 'run --a \\ <1>\n  --b')}<1> One.`);
  ADAPTERS.Ruby(site.folder, '-a', 'icons=font', '-b', 'xhtml5', '-o', 'doc.xhtml', 'doc.adoc');
  await site.openFile('doc.xhtml');
  await page.locator('.vermeil-copy').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe('run --a \\\n  --b');
});
