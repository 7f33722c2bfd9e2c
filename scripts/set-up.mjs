// Installs what the build needs, and with --tests what `npm test` needs.
import { findChromium, findFirefox } from './find-program.mjs';
import { hasGem, installDebianPackages, installNodePackages, run } from './install.mjs';

installNodePackages('.');

if (process.argv.includes('--tests')) {
  const missing = installDebianPackages({
    chromium: findChromium(),
    'firefox-esr': findFirefox(),
    asciidoctor: hasGem('asciidoctor'),
    'ruby-rouge': hasGem('rouge'),
  });
  if (missing.includes('chromium')) run('npx playwright install chromium');
  if (missing.includes('asciidoctor') || missing.includes('ruby-rouge')) {
    run('gem install asciidoctor rouge:3.30.0');
  }
  if (missing.includes('firefox-esr'))
    throw new Error('Install Firefox, or set FIREFOX to its path.');
}
