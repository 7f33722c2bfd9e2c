// Installs what is missing. It runs before anything else is installed, so it is plain JavaScript.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium, findFirefox, findProgram } from './find-program.mjs';

/** @param {string} command */
const run = (command) => execSync(command, { stdio: 'inherit' });

const stamp = 'node_modules/.package-lock.json';
if (!existsSync(stamp) || statSync(stamp).mtimeMs < statSync('package-lock.json').mtimeMs) {
  run('npm ci --ignore-scripts');
}

/** @param {string} gem */
function hasGem(gem) {
  try {
    execFileSync('ruby', ['-r', gem, '-e', ''], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

if (process.argv.includes('--tests')) {
  const found = {
    chromium: findChromium(),
    'firefox-esr': findFirefox(),
    asciidoctor: hasGem('asciidoctor'),
    'ruby-rouge': hasGem('rouge'),
  };
  const missing = Object.entries(found).flatMap(([name, present]) => (present ? [] : [name]));
  if (missing.length && findProgram('apt-get')) {
    const apt = `${process.getuid?.() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get`;
    run(`${apt} update -qq && ${apt} install -qq -y --no-install-recommends ${missing.join(' ')}`);
  } else {
    if (!found.chromium) run('npx playwright install chromium');
    if (!found.asciidoctor || !found['ruby-rouge']) run('gem install asciidoctor rouge:3.30.0');
    if (!found['firefox-esr']) throw new Error('Install Firefox, or set FIREFOX to its path.');
  }
}
