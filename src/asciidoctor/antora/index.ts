// vermeil/antora: registers the adapter, publishes its files and adds its tags to each page.
// Antora converts pages as embedded documents, which never ask an adapter for its docinfo.
import { VermeilAdapter, type FormatOptions } from '../adapter.ts';
import { rootOf, type AsciidocDocument, type SourceBlock } from '../asciidoc-nodes.ts';
import { siteFolders } from '../asset-folder.ts';
import { register as registerAdapter } from '../register.ts';
import { stylesheetLink } from '../tags.ts';
import { promptedLiterals } from './prompted-literals.ts';
import { UI_CSS, withoutHighlightJs } from './ui.ts';

interface AsciidocConfig {
  attributes: Record<string, unknown>;
  extensions?: object[];
}

interface File {
  contents: Buffer;
  out: { path: string; rootPath?: string };
  asciidoc?: AsciidocConfig;
}

interface Variables {
  playbook: { ui: { outputDir: string }; asciidoc?: Partial<AsciidocConfig> };
  siteAsciiDocConfig: AsciidocConfig;
  contentCatalog: { getPages(filter: (page: Partial<File>) => unknown): File[] };
  siteCatalog: { addFile(file: File): void; getFiles(): File[] };
}

interface GeneratorContext {
  on(event: string, listener: (variables: Variables) => void): void;
}

const HIGHLIGHTER = 'source-highlighter';

/** Marks a block with the number of its document, until the page is composed. */
const MARK = /<!--vermeil:(\d+)-->/g;

class SiteAdapter extends VermeilAdapter {
  readonly documents: AsciidocDocument[] = [];

  override format(node: SourceBlock, lang: string | undefined, opts: FormatOptions): string {
    const document = rootOf(node.getDocument());
    if (this.documents.at(-1) !== document) this.documents.push(document);
    return `${super.format(node, lang, opts)}<!--vermeil:${this.documents.length - 1}-->`;
  }
}

function configure({ playbook, siteAsciiDocConfig: config }: Variables): void {
  if (!(HIGHLIGHTER in (playbook.asciidoc?.attributes ?? {}))) {
    config.attributes[HIGHLIGHTER] = 'vermeil';
  }
  // With inline styles a line's number is text, which the UI's button would copy.
  config.attributes['vermeil-css'] = 'class';
  config.extensions = [...(config.extensions ?? []), promptedLiterals];
}

function publish(adapter: SiteAdapter, variables: Variables): void {
  const { playbook, siteAsciiDocConfig, contentCatalog, siteCatalog } = variables;
  const folder = `${playbook.ui.outputDir}/vermeil`;
  const files = new Map<string, string>();

  function withTags(html: string, page: File): string {
    const [mark] = html.matchAll(MARK);
    if (!mark) return html;
    const document = adapter.documents[+mark[1]];
    const address = `${page.out.rootPath}/${folder}/`;
    siteFolders.set(document, { address, write: (file, contents) => files.set(file, contents) });
    files.set('antora.css', UI_CSS);
    const tags = [
      stylesheetLink({ href: `${address}antora.css` }),
      adapter.docinfo('head', document),
    ];
    return html.replace(MARK, '').replace('</head>', () => `${tags.join('\n')}\n</head>`);
  }

  const notFound = siteCatalog.getFiles().filter(({ out }) => out?.path === '404.html');
  for (const page of [...contentCatalog.getPages(({ out }) => out), ...notFound]) {
    const { attributes } = page.asciidoc ?? siteAsciiDocConfig;
    let html = page.contents.toString();
    if (/^vermeil@?$/.test(`${attributes[HIGHLIGHTER]}`)) html = withoutHighlightJs(html);
    page.contents = Buffer.from(withTags(html, page));
  }
  for (const [file, contents] of files) {
    siteCatalog.addFile({ contents: Buffer.from(contents), out: { path: `${folder}/${file}` } });
  }
}

export function register(this: GeneratorContext): void {
  const adapter = new SiteAdapter();
  this.on('beforeProcess', configure);
  this.on('contentClassified', () => registerAdapter(undefined, adapter));
  this.on('pagesComposed', (variables) => publish(adapter, variables));
}
