// Builds the gem asciidoctor-vermeil from gem/ and the files of dist/ that Ruby and pages use.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Manifest } from '../src/asciidoctor/assets.ts';
import { findProgram } from './find-program.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DIST = resolve(ROOT, process.env.VERMEIL_DIST ?? 'dist');
const MANIFEST = 'modules/manifest.json';

const readJson = (path: string): unknown => JSON.parse(readFileSync(path, 'utf8'));

function gather(folder: string, version: string): void {
  const { runtime } = readJson(join(DIST, MANIFEST)) as Manifest;
  const copy = (from: string, to: string) => cpSync(from, join(folder, to), { recursive: true });
  copy(join(ROOT, 'gem'), '.');
  for (const file of ['LICENSE', 'NOTICE', 'docs/asciidoctor.md']) copy(join(ROOT, file), file);
  for (const file of ['asciidoctor.rb', 'lexers', 'themes', ...runtime]) {
    copy(join(DIST, file), join('dist', file));
  }
  writeFileSync(join(folder, 'VERSION'), version);
}

/** Returns the gem's path. */
export function buildGem(destination = ROOT): string {
  if (!existsSync(join(DIST, MANIFEST))) {
    throw new Error(`There is no build in ${DIST}. Run "npm run build" first.`);
  }
  if (!findProgram('gem'))
    throw new Error('Building the gem needs Ruby, and "gem" is not on PATH.');
  const { version } = readJson(join(ROOT, 'package.json')) as { version: string };
  const gem = resolve(destination, `asciidoctor-vermeil-${version}.gem`);
  const folder = mkdtempSync(join(tmpdir(), 'vermeil-gem-'));
  try {
    gather(folder, version);
    const command = ['build', 'asciidoctor-vermeil.gemspec', '--output', gem];
    execFileSync('gem', command, { cwd: folder, stdio: 'pipe' });
  } finally {
    rmSync(folder, { recursive: true });
  }
  return gem;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    console.log(buildGem());
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
