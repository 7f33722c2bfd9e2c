import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  CALLOUTS,
  colours,
  expectCalloutsColoured,
  expectLineFeatures,
  node,
  OFFLINE,
} from './support/asciidoctor.ts';
import { DIST, DIST_URL, expect, test } from './support/site.ts';

const ADAPTER = join(DIST, 'asciidoctor.js');
const require = (name) => `createRequire('${resolve('package.json')}')('${name}')`;

// Versions 2.2 and 3 share one global runtime, so each conversion has a process to itself.
const VERSIONS = {
  4: `await import('${import.meta.resolve('@asciidoctor/core')}')`,
  3: `${require('asciidoctor-3')}()`,
  2.2: `${require('asciidoctor-core-2')}()`,
};

function convert(
  site,
  version,
  {
    setUp = 'register(asciidoctor)',
    options = '',
    attributes = {},
    text = CALLOUTS,
    to = 'doc.html',
  },
) {
  site.write('doc.adoc', text);
  const all = {
    'source-highlighter': 'vermeil',
    'webfonts!': '',
    'iconfont-remote!': '',
    ...attributes,
  };
  const program = `import { createRequire } from 'node:module';
    import { highlighters, register, VermeilAdapter } from '${DIST_URL}/asciidoctor.js';
    const asciidoctor = ${VERSIONS[version]};
    ${setUp};
    await asciidoctor.convertFile('doc.adoc', { safe: 'safe', to_file: '${to}', attributes: ${JSON.stringify(all)}, ${options} });`;
  node(site.folder, site.write('convert.mjs', program));
  return readFileSync(join(site.folder, to), 'utf8');
}

const SMALL = '[source,python]\n----\npass\n----';

for (const version of Object.keys(VERSIONS)) {
  test(`version ${version}: in the browser and at build time, the look is the same`, async ({
    page,
    site,
  }) => {
    const icons = { 4: { icons: 'font' }, 3: {}, 2.2: { icons: 'image' } }[version];
    convert(site, version, { attributes: icons });
    const built = convert(site, version, {
      attributes: { ...icons, 'vermeil-mode': 'build' },
      to: 'built.html',
    });
    expect(built).not.toContain('<script');
    const looks = [];
    for (const file of ['doc.html', 'built.html']) {
      await site.openFile(file);
      await expectCalloutsColoured(page);
      await expectLineFeatures(page);
      await expect(page.locator('#lines .k').first()).toHaveCSS('color', /^(?!rgba?\(0, 0, 0)/);
      looks.push([await colours(page), await page.locator('#lines pre').screenshot()]);
    }
    expect(looks[1][0]).toEqual(looks[0][0]);
    expect(looks[1][1].equals(looks[0][1])).toBe(true);
  });

  for (const [way, options] of [
    ['syntax_highlighters', 'syntax_highlighters: highlighters()'],
    ['a factory', 'syntax_highlighter_factory: highlighters()'],
  ]) {
    test(`version ${version}: one conversion, by ${way}`, async ({ page, site }) => {
      convert(site, version, { setUp: '', options, text: SMALL });
      await site.openFile('doc.html');
      await expect(page.locator('.k')).toHaveText('pass');
    });
  }

  test(`version ${version}: a subclass forces line numbers and leaves out the theme`, async ({
    page,
    site,
  }) => {
    const setUp = `class Mine extends VermeilAdapter { hasLineNumbers() { return true; } theme() { return 'none'; } }
      register(asciidoctor, new Mine())`;
    convert(site, version, { setUp, text: SMALL });
    await site.openFile('doc.html');
    await site.finished();
    await expect(page.locator('.vermeil-number')).toHaveCount(1);
    await expect(page.locator('link[href*=themes]')).toHaveCount(0);
  });
}

test('build mode with inline styles needs no stylesheet', async ({ page, site }) => {
  const attributes = {
    'vermeil-mode': 'build',
    'vermeil-css': 'style',
    'vermeil-style': 'monokai',
  };
  expect(convert(site, 4, { attributes })).not.toContain('.vermeil ');
  await site.openFile('doc.html');
  await expect(page.locator('#guard-json span:text-is("12")')).toHaveCSS(
    'color',
    'rgb(174, 129, 255)',
  );
  await expect(page.locator('#lines .lineno')).toHaveText(['10', '11', '12', '13', '14']);
  await expect(page.locator('#lines .hll')).toHaveCount(2);
  expect(existsSync(join(site.folder, 'vermeil'))).toBe(false);
});

test('build mode links its stylesheet with linkcss', async ({ page, site }) => {
  convert(site, 4, {
    text: SMALL,
    attributes: { 'vermeil-mode': 'build', 'vermeil-style': 'monokai', linkcss: '' },
  });
  await site.openFile('doc.html');
  await expect(page.locator('link[href="vermeil/monokai.css"]')).toHaveCount(1);
  await expect(page.locator('.k')).toHaveCSS('color', 'rgb(102, 217, 239)');
});

test('%mixed is passed on, the language is escaped, and prose gets no script', async ({
  page,
  site,
}) => {
  const text = `[source%mixed,php]\n----\necho 1;\n----\n\n[source,'a"><img id=injected>']\n----\nb\n----`;
  convert(site, 4, { text });
  await site.openFile('doc.html');
  await site.finished(2);
  expect(await page.locator('pre[data-lang=php] code').innerHTML()).toBe('echo 1;');
  await expect(page.locator('#injected')).toHaveCount(0);
  expect(convert(site, 4, { text: 'Only prose.' })).not.toContain('<script');
});

for (const [title, program, flag] of [
  ['version 4', 'node_modules/asciidoctor/bin/asciidoctor', '--extension'],
  ['version 3', 'node_modules/asciidoctor-3/bin/asciidoctor', '-r'],
]) {
  test(`the command line of ${title}`, async ({ page, site }) => {
    site.write('doc.adoc', `|===\na|\n${SMALL}\n|===`);
    node(
      site.folder,
      program,
      flag,
      ADAPTER,
      ...OFFLINE,
      '-a',
      'source-highlighter=vermeil',
      'doc.adoc',
    );
    await site.openFile('doc.html');
    await expect(page.locator('.k')).toHaveText('pass');
  });
}
