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

/** What every version's documents also have, and a program's own types need not declare. */
interface WholeDocument extends AsciidocDocument {
  options: object;
  isAttributeLocked(name: string): boolean;
  getParentDocument(): AsciidocDocument | null | undefined;
}

export function text(node: AsciidocNode, name: string): string | undefined {
  return node.hasAttribute(name) ? String(node.getAttribute(name)) : undefined;
}

export const hasOption = (node: AsciidocNode, name: string): boolean =>
  node.hasAttribute(`${name}-option`);

/** Table cells are documents of their own. Version 4 spells the option for them differently. */
export const findBlocks = (document: AsciidocDocument, selector: object): unknown[] =>
  document.findBy({ ...selector, traverse_documents: true, traverseDocuments: true });

export const sourceBlocks = (document: AsciidocDocument): SourceBlock[] =>
  findBlocks(document, { context: 'listing', style: 'source' }) as SourceBlock[];

/** A value from an object or, in versions 2.2 and 3, from an Opal hash. */
export function fetchOption(options: object, key: string): unknown {
  const hash = options as Record<string, unknown> & { $fetch?(key: string, or: false): unknown };
  return hash.$fetch ? hash.$fetch(key, false) : hash[key];
}

/** An option of the conversion that holds a path. */
export function pathOption(document: AsciidocDocument, key: string): string | undefined {
  const value = fetchOption((document as WholeDocument).options, key);
  return typeof value === 'string' ? value : undefined;
}

/** Whether the caller set the attribute, so that the document cannot have. */
export const isLocked = (document: AsciidocDocument, name: string): boolean =>
  (document as WholeDocument).isAttributeLocked(name);

/** The document itself or, for a table cell's, the one that holds the table. */
export function rootOf(document: AsciidocDocument): AsciidocDocument {
  const parent = (document as WholeDocument).getParentDocument();
  return parent ? rootOf(parent) : document;
}

const warnings = new WeakMap<AsciidocDocument, Set<string>>();

export function warnOnce(document: AsciidocDocument, message: string): void {
  const root = rootOf(document);
  const given = warnings.get(root) ?? new Set();
  if (!given.has(message)) root.getLogger().warn(message);
  warnings.set(root, given.add(message));
}
