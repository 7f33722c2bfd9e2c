// Modules that scripts/build/virtual-modules.ts generates from lexers/ and themes/.

declare module 'virtual:catalogue' {
  /** `c h;cpp c++<c;python py =3`: names and aliases, with `<` before a base and `=` for the name. */
  export const catalogue: string;
}

declare module 'virtual:build' {
  /** A hash of the sources. Files that work together must have the same. */
  export const BUILD: string;
}

declare module 'virtual:token-classes' {
  /** Every token's CSS class, with spaces between, for code that does not load the engine. */
  export const tokenClasses: string;
}

declare module 'virtual:facts' {
  export const facts: Record<string, import('./engine/grammar.ts').Meta>;
}

/** The same without the texts for people, which the guesser need not download. */
declare module 'virtual:guessing-facts' {
  export const facts: Record<string, import('./languages/guess.ts').GuessingMeta>;
}

/** Every file that a page may fetch, spelled out so that bundlers find and copy it. */
declare module 'virtual:urls' {
  export const urls: Record<string, (() => URL) | undefined>;
}

/** Every chunk that the string functions may need, spelled out so that bundlers follow it. */
declare module 'virtual:imports' {
  export const imports: Record<string, () => Promise<unknown>>;
}
