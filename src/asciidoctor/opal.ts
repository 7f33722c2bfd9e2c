// Asciidoctor.js 2.2 and 3 are Ruby, compiled to run on the global Opal runtime.

export interface OpalHash {
  $fetch(key: string, otherwise: false): unknown;
}

/** Asciidoctor's table of syntax highlighters. The names with `$` are those of compiled Ruby. */
export interface HighlighterTable {
  register(adapter: object, name: string): void;
  $register?(adapter: object, name: string): void;
  $for?(name: string): unknown;
  DefaultFactoryProxy?: object;
}

export interface Opal {
  Asciidoctor?: { SyntaxHighlighter?: HighlighterTable };
  nil: object;
  hash(entries: object): OpalHash;
  def(owner: object, name: string, method: (name: string) => unknown): void;
}

export const findOpal = (): Opal | undefined => (globalThis as { Opal?: Opal }).Opal;

export const isOpalObject = (value: object): boolean =>
  '$$class' in value || '$$is_module' in value;
