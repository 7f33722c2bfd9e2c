// Installs the generators and frameworks that `npm run test:hosts` puts Vermeil in.
import { existsSync } from 'node:fs';
import { findProgram } from '../scripts/find-program.mjs';
import {
  hasGem,
  installDebianPackages,
  installNodePackages,
  run,
  succeeds,
} from '../scripts/install.mjs';

installNodePackages('hosts');
installNodePackages('hosts/bundlers');

/**
 * Debian's MkDocs runs on Debian's Python, which need not be the first on PATH.
 * @param {string} name
 */
const hasPythonModule = (name) =>
  ['/usr/bin/python3', 'python3'].some((python) => succeeds(python, '-c', `import ${name}`));

const missing = installDebianPackages({
  hugo: findProgram('hugo'),
  jruby: findProgram('jruby'),
  jekyll: hasGem('jekyll'),
  'jekyll-theme-minima': succeeds('gem', 'list', '--installed', '--exact', 'minima'),
  mkdocs: findProgram('mkdocs'),
  'mkdocs-material': hasPythonModule('material'),
  pandoc: findProgram('pandoc'),
  'poppler-utils': findProgram('pdftotext'),
  'ruby-asciidoctor-pdf': hasGem('asciidoctor/pdf'),
  'python3-pymdownx': hasPythonModule('pymdownx'),
  'webkit2gtk-driver': findProgram('WebKitWebDriver'),
  xvfb: findProgram('Xvfb'),
  zip: findProgram('zip'),
});
if (missing.length) throw new Error(`Install these, as Debian names them: ${missing.join(', ')}`);

if (!existsSync('dist/vermeil.js')) run('npm run build');
