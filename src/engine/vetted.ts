// The lexers that ship with Vermeil. The tests have checked their grammars, and that their patterns
// do not backtrack badly, so they can start sooner than a site's own.
import type { Lexer } from './grammar.ts';

const lexers = new WeakSet<Lexer>();

/** The build passes each language's lexer through this. */
export function vetted(lexer: Lexer): Lexer {
  lexers.add(lexer);
  return lexer;
}

export const isVetted = (lexer: Lexer): boolean => lexers.has(lexer);
