// Antora's UI turns a literal block that starts with `$ ` into a console block, for highlight.js.
// Done during conversion instead, it gives a source block like any other, which the UI leaves alone.
import { findBlocks, text, type AsciidocDocument, type SourceBlock } from '../asciidoc-nodes.ts';

interface LiteralBlock extends SourceBlock {
  '$context='(context: string): void;
  setStyle(style: string): void;
  setAttribute(name: string, value: string): void;
}

interface TreeProcessor {
  process(run: (document: AsciidocDocument) => void): void;
}

interface Registry {
  treeProcessor(define: (this: TreeProcessor) => void): void;
}

function makeConsoleBlocks(document: AsciidocDocument): void {
  if (text(document, 'source-highlighter') !== 'vermeil') return;
  for (const block of findBlocks(document, { context: 'literal' }) as LiteralBlock[]) {
    const firstLine = block.getSourceLines().find((line) => line.trim());
    if (!firstLine?.startsWith('$ ')) continue;
    block['$context=']('listing');
    block.setStyle('source');
    block.setAttribute('language', 'console');
  }
}

/** An Asciidoctor extension. */
export const promptedLiterals = {
  register(registry: Registry): void {
    registry.treeProcessor(function () {
      this.process(makeConsoleBlocks);
    });
  },
};
