// Installs the package outside the checkout, and uses it there as its manual says.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build as viteBuild } from 'vite';
import webpack from 'webpack';
import { examples } from './support/examples.ts';
import { block, expect, html, script, test } from './support/site.ts';

const BODY = block('json', '{"a": 1}') + block('html', '<script>let a</script>');
const [ENTRY] = examples('hosting.md', 'js');

const run = (cwd, program, args, input) =>
  execFileSync(program, args, { cwd, input, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => resolve('node_modules/.bin', name);

function install(folder, source) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', source]);
}

async function expectColoured(page, site) {
  await expect(page.locator('.nl')).toHaveText('"a"');
  await expect(page.locator('.kd')).toHaveText('let');
  await expect(page.locator('.kd')).not.toHaveCSS(
    'color',
    await page.$eval('pre', (pre) => getComputedStyle(pre).color),
  );
  expect(site.workers).toHaveLength(1);
  expect(await page.evaluate(() => Symbol.for('vermeil/lexers/html') in window)).toBe(false);
  expect(site.requests.filter((path) => path.endsWith('.js')).length).toBeLessThan(12);
  expect(site.warnings()).toEqual([]);
}

async function expectInstalled(page, site) {
  const program = `import { highlight } from 'vermeil'; console.log(await highlight('if', 'ruby'))`;
  const expected = '<span class="k">if</span>';
  expect(run(site.folder, process.execPath, ['--input-type=module'], program).trim()).toBe(
    expected,
  );
  const command = join(site.folder, 'node_modules/.bin/vermeil');
  expect(run(site.folder, command, ['-l', 'ruby', '-f', 'html'], 'if').trim()).toBe(expected);
  await site.open(BODY, script('', '/node_modules/vermeil/dist'));
  await expectColoured(page, site);
}

test.describe('from npm pack', () => {
  test.describe.configure({ mode: 'default', timeout: 180_000 });
  let folder;
  let tarball;

  test.beforeAll(() => {
    // A copy without scripts: packing would run `prepare`, and rebuild dist/ under the other tests.
    folder = mkdtempSync(join(tmpdir(), 'vermeil-pack-'));
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const file of [...manifest.files, 'README.md', 'LICENSE'])
      cpSync(file, join(folder, file), { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
    tarball = join(folder, run(folder, 'npm', ['pack', '--silent']).trim());
  });
  test.afterAll(() => rmSync(folder, { recursive: true }));

  test('the script tag, a Node import and the command work', async ({ page, site }) => {
    install(site.folder, tarball);
    await expectInstalled(page, site);
  });

  test('publint and are-the-types-wrong find nothing', () => {
    expect(run(folder, tool('publint'), ['run', tarball, '--strict'])).toContain('All good');
    const entries = ['--entrypoints', '.', 'format', 'asciidoctor', 'antora'];
    expect(run(folder, tool('attw'), [tarball, '--profile', 'esm-only', ...entries])).toContain(
      'vermeil/format',
    );
  });

  test('the types check a program strictly', ({ site }) => {
    install(site.folder, tarball);
    site.write(
      'main.ts',
      `import { highlightAll, registerLanguage, tokenize, type BlockResult } from 'vermeil';
      import { htmlTable } from 'vermeil/format';
      import { VermeilAdapter } from 'vermeil/asciidoctor';
      export const results: BlockResult[] = await highlightAll({ root: document.body });
      export const table: string = htmlTable(await tokenize('a', 'ruby'), { startLine: 2 });
      export class Mine extends VermeilAdapter {}
      registerLanguage({ name: 'a', define: (v) => v.lexer({ states: { root: [v.rule(/a/, v.Text)] } }) });
      // @ts-expect-error The language is required.
      await tokenize('a');`,
    );
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    expect(run(site.folder, tool('tsc'), [...flags, 'main.ts'])).toBe('');
  });

  test('a Vite build works with no configuration', async ({ page, site }) => {
    const root = join(site.folder, 'app');
    site.write('app/main.js', ENTRY);
    site.write('app/index.html', html('<script type="module" src="./main.js"></script>', BODY));
    install(root, tarball);
    await viteBuild({ root, configFile: false, logLevel: 'error' });
    cpSync(join(root, 'dist'), site.folder, { recursive: true });
    await page.goto(site.origin);
    await expectColoured(page, site);
  });

  test('a Vite build can hold the Asciidoctor adapter', async ({ page, site }) => {
    const root = join(site.folder, 'app');
    site.write(
      'app/main.js',
      `import * as asciidoctor from '@asciidoctor/core';
      import { register } from 'vermeil/asciidoctor';
      register(asciidoctor);
      const attributes = { 'source-highlighter': 'vermeil' };
      document.body.innerHTML = await asciidoctor.convert('[source,python]\\npass', { attributes });`,
    );
    site.write('app/index.html', html('<script type="module" src="./main.js"></script>', ''));
    install(root, tarball);
    symlinkSync(resolve('node_modules/@asciidoctor'), join(root, 'node_modules/@asciidoctor'));
    await viteBuild({ root, configFile: false, logLevel: 'error' });
    cpSync(join(root, 'dist'), site.folder, { recursive: true });
    await page.goto(site.origin);
    await expect(page.locator('.k')).toHaveText('pass');
  });

  test('a webpack build works with no configuration', async ({ page, site }) => {
    const context = join(site.folder, 'app');
    site.write('app/src/index.js', ENTRY);
    install(context, tarball);
    const stats = await new Promise((done, fail) =>
      webpack(
        { context, mode: 'production', output: { path: join(site.folder, 'js') } },
        (error, result) => (error ? fail(error) : done(result)),
      ),
    );
    expect(stats.toJson({ all: false, errors: true }).errors).toEqual([]);
    await site.open(BODY, '<script defer src="js/main.js"></script>');
    await expectColoured(page, site);
  });
});

test('installing from a git URL builds the package', async ({ page, site }) => {
  test.setTimeout(420_000);
  // The working tree, so that the test sees changes that are not committed yet.
  const repository = join(site.folder, 'repository');
  mkdirSync(repository);
  for (const file of run('.', 'git', [
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]).split('\0')) {
    if (file && existsSync(file)) cpSync(file, join(repository, file));
  }
  const git = (...args) =>
    run(repository, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args]);
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Copy');
  install(site.folder, `git+${pathToFileURL(repository)}`);
  await expectInstalled(page, site);
});
