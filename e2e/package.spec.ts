// Installs the package outside the checkout, and uses it there as its manual says.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pack } from './support/pack.ts';
import { block, expect, script, test } from './support/site.ts';

const BODY = block('json', '{"a": 1}') + block('html', '<script>let a</script>');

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
  expect(await page.evaluate(() => Symbol.for('vermeil/parts/local-service') in window)).toBe(
    false,
  );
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
    folder = mkdtempSync(join(tmpdir(), 'vermeil-pack-'));
    tarball = pack(folder);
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
