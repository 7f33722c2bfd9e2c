// Builds a site with the real Antora. Its default UI is on no registry, so antora-ui/ stands in.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { run } from './adapters.ts';
import { DIST } from './site.ts';

const UI = resolve('e2e/support/antora-ui');

const HIGHLIGHT_JS = `
  const hljs = require('highlight.js-9/lib/highlight');
  hljs.registerLanguage('bash', require('highlight.js-9/lib/languages/bash'));
  hljs.registerLanguage('shell', require('highlight.js-9/lib/languages/shell'));
  hljs.registerLanguage('ruby', require('highlight.js-9/lib/languages/ruby'));
  document.querySelectorAll('pre code.hljs[data-lang]').forEach((code) => hljs.highlightBlock(code));`;

function buildUi(folder: string): void {
  for (const part of ['layouts', 'partials', 'css']) {
    cpSync(join(UI, part), join(folder, part), { recursive: true });
  }
  buildSync({ entryPoints: [join(UI, 'site.ts')], bundle: true, outdir: join(folder, 'js') });
  const outfile = join(folder, 'js/vendor/highlight.js');
  buildSync({ stdin: { contents: HIGHLIGHT_JS, resolveDir: UI }, bundle: true, outfile });
}

/** Each page, by its name, ends up as site/manual/NAME.html in `folder`. */
export function buildAntoraSite(
  folder: string,
  pages: Record<string, string>,
  attributes: Record<string, string> = {},
): void {
  const write = (file: string, contents: string) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), contents);
  };
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.org', ...args], {
      cwd: folder,
    });
  const playbook = {
    antora: { extensions: [join(DIST, 'antora.js')] },
    site: { url: '/' },
    content: { sources: [{ url: '.', start_path: 'docs', branches: 'HEAD' }] },
    ui: { bundle: { url: './ui' } },
    asciidoc: { attributes },
    output: { dir: './site' },
    runtime: { cache_dir: './cache', log: { failure_level: 'warn' } },
  };
  buildUi(join(folder, 'ui'));
  write('playbook.json', JSON.stringify(playbook));
  write('docs/antora.yml', 'name: manual\nversion: ~');
  for (const [name, text] of Object.entries(pages)) {
    write(`docs/modules/ROOT/pages/${name}.adoc`, text);
  }
  git('init', '-q');
  git('commit', '-q', '--allow-empty', '-m', 'Start');
  run(folder, [process.execPath, resolve('node_modules/@antora/cli/bin/antora'), 'playbook.json']);
}
