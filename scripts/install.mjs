// Installing what is missing. This runs before anything else is installed, so it is plain JavaScript.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './find-program.mjs';

/**
 * @param {string} command
 * @param {string} [cwd]
 */
export const run = (command, cwd) => execSync(command, { stdio: 'inherit', cwd });

/**
 * Installs a folder's npm packages, unless they are newer than its lock file.
 * @param {string} folder
 */
export function installNodePackages(folder) {
  const stamp = join(folder, 'node_modules/.package-lock.json');
  const lock = join(folder, 'package-lock.json');
  if (!existsSync(stamp) || statSync(stamp).mtimeMs < statSync(lock).mtimeMs) {
    run('npm ci --ignore-scripts', folder);
  }
}

/**
 * @param {string} program
 * @param {string[]} args
 */
export function succeeds(program, ...args) {
  try {
    execFileSync(program, args, { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

/** @param {string} gem */
export const hasGem = (gem) => succeeds('ruby', '-r', gem, '-e', '');

/**
 * Installs Debian packages with `apt-get`, where there is one.
 * @param {Record<string, unknown>} found From each package to whether its program is here already.
 * @returns {string[]} The packages that are still missing.
 */
export function installDebianPackages(found) {
  const missing = Object.keys(found).filter((name) => !found[name]);
  if (!missing.length || !findProgram('apt-get')) return missing;
  const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get`;
  run(`${apt} update -qq && ${apt} install -qq -y --no-install-recommends ${missing.join(' ')}`);
  return [];
}
