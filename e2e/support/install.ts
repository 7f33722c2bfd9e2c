// Installs the package in a folder, and uses it there as its manual says.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { block, expect, script } from './site.ts';

const BODY = block('json', '{"a": 1}') + block('html', '<script>let a</script>');

export const run = (cwd, program, args, input) =>
  execFileSync(program, args, { cwd, input, encoding: 'utf8', stdio: 'pipe' });

export function install(folder, source) {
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

export async function expectInstalled(page, site) {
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
