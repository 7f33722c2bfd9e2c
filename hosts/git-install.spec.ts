import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expectInstalled, install, run } from '../e2e/support/install.ts';
import { test } from '../e2e/support/site.ts';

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
