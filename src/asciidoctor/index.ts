// vermeil/asciidoctor
export { VermeilAdapter } from './adapter.ts';
export type { AsciidocDocument, SourceBlock } from './asciidoc-nodes.ts';
export { stylesheet } from './build-mode.ts';
export { highlighters } from './highlighters.ts';
export { loadLanguages } from './load-lexers.ts';
export { register } from './register.ts';
