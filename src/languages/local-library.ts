// The lexers that the string functions have loaded.
import { importChunk } from '#platform';
import { createLexerLibrary } from './library.ts';

export const { has: isLoaded, load, link } = createLexerLibrary(importChunk);
