// The little of Asciidoctor.js that the adapter uses, as versions 2.2, 3 and 4 all have it.

export interface AsciidocNode {
  getAttribute(name: string, fallback?: unknown): unknown;
  hasAttribute(name: string): boolean;
}

export interface SourceBlock extends AsciidocNode {
  getContent(): string | Promise<string>;
  getDocument(): AsciidocDocument;
  getSourceLines(): string[];
}

export interface AsciidocDocument extends AsciidocNode {
  findBy(selector: object): unknown[];
  setAttribute(name: string, value: string): unknown;
  getSafe(): number;
  getLogger(): { warn(message: string): void; info(message: string): void };
}

const SECURE = 20;

export function text(node: AsciidocNode, name: string): string | undefined {
  return node.hasAttribute(name) ? String(node.getAttribute(name)) : undefined;
}

export const hasOption = (node: AsciidocNode, name: string): boolean =>
  node.hasAttribute(`${name}-option`);

export const sourceBlocks = (document: AsciidocDocument): SourceBlock[] =>
  document.findBy({
    context: 'listing',
    style: 'source',
    // Table cells are documents of their own. Version 4 spells this option differently.
    traverse_documents: true,
    traverseDocuments: true,
  }) as SourceBlock[];

/** A value from an object or, in versions 2.2 and 3, from an Opal hash. */
export function fetchOption(options: object, key: string): unknown {
  const hash = options as Record<string, unknown> & { $fetch?(key: string, or: false): unknown };
  return hash.$fetch ? hash.$fetch(key, false) : hash[key];
}

/** Where the output is written, if it goes to a file and the safe mode lets us write beside it. */
export function outputFolder(document: AsciidocDocument): string | undefined {
  const folder = fetchOption((document as unknown as { options: object }).options, 'to_dir');
  return document.getSafe() < SECURE && typeof folder === 'string' ? folder : undefined;
}
