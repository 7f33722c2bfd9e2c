// Joins src/asciidoctor/ruby into dist/asciidoctor.rb, one file that a project can copy.
import { readFileSync } from 'node:fs';
import { projectPath } from '../lexer-sources.ts';

const FROZEN = '# frozen_string_literal: true\n';
const REQUIRE = /^require_relative '(\w+)'\n/gm;
const MANIFEST_PLACE = /^( +)\{\}$/m;

const HEADER = `${FROZEN}
# Vermeil for Asciidoctor 2.0:
#
#   asciidoctor -r ./dist/asciidoctor.rb -a source-highlighter=vermeil doc.adoc
`;

export function rubyAdapter(manifest: string): string {
  const sources = new Map<string, string>();
  function add(name: string): void {
    if (sources.has(name)) return;
    let source = readFileSync(projectPath(`src/asciidoctor/ruby/${name}.rb`), 'utf8');
    for (const [, required] of source.matchAll(REQUIRE)) add(required);
    if (name === 'manifest') {
      source = source.replace(MANIFEST_PLACE, (_, indent: string) => indent + manifest);
    }
    sources.set(name, source.replace(FROZEN, '').replace(REQUIRE, ''));
  }
  add('adapter');
  return [HEADER, ...sources.values()].join('').replace(/\n{3,}/g, '\n\n');
}
