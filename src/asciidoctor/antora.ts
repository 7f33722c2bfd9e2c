// vermeil/antora: registers the adapter, publishes its files and adds its tag to each page.
// Antora converts pages as embedded documents, which never ask an adapter for its docinfo.
import { VermeilAdapter } from './adapter.ts';
import { text, type AsciidocDocument, type SourceBlock } from './asciidoc-nodes.ts';
import { filesFor, readAsset } from './assets.ts';
import { register as registerAdapter } from './index.ts';

interface File {
  contents: Buffer;
  out: { path: string; rootPath?: string };
}

interface Variables {
  playbook: { ui: { outputDir: string } };
  contentCatalog: { getPages(filter: (page: Partial<File>) => unknown): File[] };
  siteCatalog: { addFile(file: File): void };
}

interface GeneratorContext {
  on(event: string, listener: (variables: Variables) => void): void;
}

/** Marks a block with the number of its document, until the page is composed. */
const MARK = /<!--vermeil:(\d+)-->/g;

export function register(this: GeneratorContext): void {
  const documents = new Map<AsciidocDocument, number>();
  const needs: [request: string, source: string][] = [];
  const adapter = new (class extends VermeilAdapter {
    override format(node: SourceBlock, lang: string | undefined, opts: object): string {
      const document = node.getDocument();
      if (!documents.has(document)) documents.set(document, documents.size);
      needs.push([lang ?? 'plaintext', node.getSourceLines().join('\n')]);
      return `${super.format(node, lang, opts)}<!--vermeil:${documents.get(document)}-->`;
    }
  })();

  this.on('contentClassified', () => registerAdapter(undefined, adapter));

  this.on('pagesComposed', ({ playbook, contentCatalog, siteCatalog }) => {
    const folder = `${playbook.ui.outputDir}/vermeil`;
    const numbered = [...documents.keys()];
    const themes = new Set<string>();
    for (const page of contentCatalog.getPages(({ out }) => out)) {
      const html = page.contents.toString();
      const [mark] = html.matchAll(MARK);
      const document = numbered[+mark?.[1]];
      if (!document) continue;
      if (!document.hasAttribute('vermeildir') && text(document, 'vermeil-mode') !== 'build') {
        document.setAttribute('vermeildir', `${page.out.rootPath}/${folder}`);
        themes.add(adapter.theme(document));
      }
      const tag = adapter.docinfo('head', document);
      page.contents = Buffer.from(
        html.replace(MARK, '').replace('</head>', () => `${tag}\n</head>`),
      );
    }
    for (const file of themes.size ? filesFor(needs, [...themes].join()) : []) {
      siteCatalog.addFile({ contents: readAsset(file), out: { path: `${folder}/${file}` } });
    }
  });
}
