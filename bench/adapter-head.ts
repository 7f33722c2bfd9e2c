// The tags that the Asciidoctor adapter writes, from a real conversion.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectPath } from '../scripts/lexer-sources.ts';
import { DIST } from './built.ts';

/** Has the adapter's folder `vermeil` in it. */
export const ADAPTER_OUTPUT = projectPath('.cache/adapter');

export function adapterHead(blocks: [language: string, code: string][]): string {
  const source = join(ADAPTER_OUTPUT, 'page.adoc');
  const listings = blocks.map(([language, code]) => `[,${language}]\n----\n${code}\n----\n`);
  rmSync(ADAPTER_OUTPUT, { recursive: true, force: true });
  mkdirSync(ADAPTER_OUTPUT, { recursive: true });
  writeFileSync(
    source,
    `= Page\n:source-highlighter: vermeil\n:!stylesheet:\n\n${listings.join('\n')}`,
  );
  const program = projectPath('node_modules/asciidoctor/bin/asciidoctor');
  execFileSync(process.execPath, [program, '--extension', join(DIST, 'asciidoctor.js'), source]);
  const html = readFileSync(join(ADAPTER_OUTPUT, 'page.html'), 'utf8');
  return html.match(/<link [^>]*vermeil[^>]*>|<script [^>]*><\/script>/g)!.join('');
}
