// The packed package, outside the checkout.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expectInstalled, install, run } from './support/install.ts';
import { pack } from './support/pack.ts';
import { expect, test } from './support/site.ts';

const tool = (name) => resolve('node_modules/.bin', name);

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
