// The JavaScript adapter in a page, beside Asciidoctor.js's own builds for browsers.
import { readFileSync } from 'node:fs';
import { sourceBlock } from './support/asciidoctor.ts';
import { expect, test } from './support/site.ts';

const SOURCE =
  sourceBlock('ruby,linenums,start=7,highlight=8', 'a = 1\nif a then 2 end # <1>') +
  '<1> One.\n\n' +
  sourceBlock('markdown', '```python\npass\n```') +
  sourceBlock('json', '{"a": 1}');

const VERSIONS = {
  4: {
    file: '@asciidoctor/core/build/browser/index.js',
    start: `const asciidoctor = await import('/core.js');`,
    convert: 'await asciidoctor.convert(source, options)',
  },
  3: {
    file: 'asciidoctor-3/node_modules/@asciidoctor/core/dist/browser/asciidoctor.js',
    start: `const asciidoctor = (await import('/core.js')).default();`,
    convert: 'await convertLoaded(asciidoctor.load(source, options))',
  },
  2.2: {
    file: 'asciidoctor-core-2/dist/browser/asciidoctor.js',
    start: 'const asciidoctor = Asciidoctor();',
    convert: 'await convertLoaded(asciidoctor.load(source, options))',
  },
};

function pageFor(version: keyof typeof VERSIONS, convert = VERSIONS[version].convert): string {
  const classic = version === 2.2 ? '<script src="/core.js"></script>' : '';
  return `${classic}<script type="module">
    import { loadLanguages, register, stylesheet } from '/dist/asciidoctor.js';
    ${VERSIONS[version].start}
    register(asciidoctor);
    const source = ${JSON.stringify(SOURCE)};
    const options = { attributes: { 'source-highlighter': 'vermeil' } };
    const convertLoaded = (doc) => loadLanguages(doc).then(() => doc.convert());
    document.head.appendChild(document.createElement('style')).append(stylesheet('monokai'));
    document.body.innerHTML = ${convert};
  </script>`;
}

const core = (version: keyof typeof VERSIONS) =>
  readFileSync(`node_modules/${VERSIONS[version].file}`);

for (const version of [4, 3, 2.2] as const) {
  test(`version ${version} in a page gives HTML that is coloured already`, async ({
    page,
    site,
  }) => {
    site.write('core.js', core(version));
    await site.open('', pageFor(version));
    await expect(page.locator('.hll .k').first()).toHaveCSS('color', 'rgb(102, 217, 239)');
    await expect(page.locator('.vermeil-number').last()).toHaveAttribute('data-number', '8');
    await expect(page.locator('.hll .conum')).toHaveText('(1)');
    await expect(page.locator('.language-markdown .k')).toHaveText('pass');
    await expect(page.locator('.language-json .nl')).toHaveText('"a"');
    expect(site.requests).not.toContain('/dist/vermeil.js');
    expect(site.requests).not.toContain('/dist/lexers/java.js');
    expect(site.messages).toEqual([]);
  });
}

test('a lexer that cannot be fetched leaves its block plain, and the others coloured', async ({
  page,
  site,
}) => {
  site.write('core.js', core(4));
  site.broken.add('/dist/lexers/ruby.js');
  await site.open('', pageFor(4));
  await expect(page.locator('.language-json .nl')).toHaveText('"a"');
  await expect(page.locator('[data-vermeil=plain] .hll')).toHaveText('if a then 2 end # (1)');
  expect(site.messages.join()).toContain('a lexer could not be loaded');
});

test('version 3 says what to call when the lexers are not loaded', async ({ page, site }) => {
  site.write('core.js', core(3));
  await site.open('', pageFor(3, 'asciidoctor.convert(source, options)'));
  await expect(page.locator('[data-vermeil=plain]')).toHaveCount(3);
  expect(site.messages.join()).toContain('await loadLanguages(document)');
});
